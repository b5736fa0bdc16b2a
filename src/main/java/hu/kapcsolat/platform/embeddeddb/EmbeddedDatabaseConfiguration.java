package hu.kapcsolat.platform.embeddeddb;

import hu.kapcsolat.platform.settings.Settings;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@ConditionalOnExpression("T(hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase).isChosenIn(environment)")
class EmbeddedDatabaseConfiguration {
    @Bean
    EmbeddedDatabase embeddedDatabase(Settings settings) {
        return EmbeddedDatabase.open(settings.data().toAbsolutePath());
    }

    @Bean
    @ConditionalOnWebApplication
    ApplicationRunner databaseSupervision(EmbeddedDatabase database) {
        return arguments -> database.supervise();
    }
}
