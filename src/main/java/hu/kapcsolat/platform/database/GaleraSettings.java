package hu.kapcsolat.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.stereotype.Component;

/** Makes a Galera node wait until it has all that another has acknowledged, so that a failover shows nothing stale. */
@Component
class GaleraSettings implements BeanPostProcessor {

    private static final String VARIABLES = "sessionVariables";

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        // Only a cluster's address has this option, and other servers may not know the variable.
        if (bean instanceof HikariDataSource pool
                && String.valueOf(pool.getJdbcUrl()).contains("galeraAllowedState")) {
            pool.addDataSourceProperty(
                    VARIABLES, pool.getDataSourceProperties().getProperty(VARIABLES) + ",wsrep_sync_wait=1");
        }
        return bean;
    }
}
