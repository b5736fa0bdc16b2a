package hu.kapcsolat.customer.directory;

import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.database.TextColumnMapping;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.Converter;
import org.springframework.stereotype.Component;

/** Lets controllers and aggregates use {@link CustomerId}. */
@Configuration(proxyBeanMethods = false)
class CustomerIdConfiguration {

    @Bean
    TextColumnMapping<CustomerId> customerIdColumn() {
        return new TextColumnMapping<>(CustomerId.class, CustomerId::value, CustomerId::new);
    }

    /** A path with a malformed ID is answered like one with an unknown ID. */
    @Component
    static class PathConverter implements Converter<String, CustomerId> {
        @Override
        public CustomerId convert(String text) {
            if (!CustomerId.isValid(text)) {
                throw new NotFoundException();
            }
            return new CustomerId(text);
        }
    }
}
