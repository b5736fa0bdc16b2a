package hu.kapcsolat.customer.contract;

import hu.kapcsolat.platform.database.TextColumnMapping;
import java.util.Locale;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.format.Formatter;
import org.springframework.stereotype.Component;

/** Lets controllers and aggregates use {@link ContractId}. */
@Configuration(proxyBeanMethods = false)
class ContractIdConfiguration {

    @Bean
    TextColumnMapping<ContractId> contractIdColumn() {
        return new TextColumnMapping<>(ContractId.class, ContractId::value, ContractId::new);
    }

    /** Spring asks a formatter only about text that is there, so an empty parameter names no contract. */
    @Component
    static class ParameterFormatter implements Formatter<ContractId> {
        @Override
        public ContractId parse(String text, Locale locale) {
            return new ContractId(text);
        }

        @Override
        public String print(ContractId id, Locale locale) {
            return id.value();
        }
    }
}
