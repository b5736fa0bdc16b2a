package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.database.SqlFailures;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.task.ThreadPoolTaskSchedulerCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;

/** A portal sends mail and does its daily work in the background, unless that is left to other nodes. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@ConditionalOnBooleanProperty(name = "kapcsolat.background-work", matchIfMissing = true)
@EnableScheduling
class SchedulingConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(SchedulingConfiguration.class);

    /** While the database is away every task fails every few seconds, and stack traces would bury the log. */
    @Bean
    ThreadPoolTaskSchedulerCustomizer briefAboutOutages() {
        return scheduler -> scheduler.setErrorHandler(failure -> {
            if (SqlFailures.isUnavailable(failure)) {
                LOG.warn("Background work waits for the database.");
            } else {
                LOG.error("Background work failed, and will be tried again.", failure);
            }
        });
    }
}
