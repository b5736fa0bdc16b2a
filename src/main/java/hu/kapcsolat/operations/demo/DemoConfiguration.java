package hu.kapcsolat.operations.demo;

import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.identity.signin.SecondStepExemption;
import java.util.Arrays;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@DemoOnly
class DemoConfiguration {

    @Bean
    SecondStepExemption listedCustomers() {
        return new SecondStepExemption(
                Arrays.stream(Persona.values()).map(Persona::customerId).collect(toSet()));
    }
}
