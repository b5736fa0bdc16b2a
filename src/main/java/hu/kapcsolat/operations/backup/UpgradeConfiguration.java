package hu.kapcsolat.operations.backup;

import org.flywaydb.core.api.MigrationInfoService;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class UpgradeConfiguration {
    /** A migration cannot be taken back, so it does not start without a backup. */
    @Bean
    FlywayMigrationStrategy backUpFirst(BackupFolder backups) {
        return flyway -> {
            MigrationInfoService schema = flyway.info();
            if (schema.current() != null && schema.pending().length > 0) {
                backups.takeBeforeUpgrade(schema.current().getVersion().getVersion());
            }
            flyway.migrate();
        };
    }
}
