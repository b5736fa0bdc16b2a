package hu.kapcsolat.platform.database;

import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.jdbc.core.convert.JdbcCustomConversions;
import org.springframework.data.jdbc.core.dialect.JdbcDialect;

@Configuration(proxyBeanMethods = false)
class DataJdbcConfiguration {

    @Bean
    JdbcCustomConversions jdbcCustomConversions(JdbcDialect dialect, List<TextColumnMapping<?>> mappings) {
        return JdbcCustomConversions.of(
                dialect, mappings.stream().map(TextColumnMapping::converters).toList());
    }
}
