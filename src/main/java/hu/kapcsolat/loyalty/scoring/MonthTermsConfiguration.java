package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.loyalty.programme.Programme;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class MonthTermsConfiguration {

    /** These are the terms of a month that is closed now. */
    @Bean
    MonthTerms currentTerms(Programme programme, PlanBonusCatalogue plans) {
        return new MonthTerms(programme.rates(), programme.levels(), programme.lotMonths(), plans.bonuses());
    }
}
