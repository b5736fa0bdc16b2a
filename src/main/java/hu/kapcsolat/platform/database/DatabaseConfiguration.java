package hu.kapcsolat.platform.database;

import hu.kapcsolat.platform.Settings;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Runs the embedded server unless the operator names an external one. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnExpression("environment.getProperty('spring.datasource.url', '').isBlank()")
class DatabaseConfiguration {
    @Bean
    EmbeddedDatabase embeddedDatabase(Settings settings) {
        return EmbeddedDatabase.open(settings.data().toAbsolutePath());
    }
}
