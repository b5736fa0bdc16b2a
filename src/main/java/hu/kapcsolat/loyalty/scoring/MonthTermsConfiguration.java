package hu.kapcsolat.loyalty.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.platform.time.Today;
import java.util.HexFormat;
import java.util.Map;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
public class MonthTermsConfiguration {

    /** These are the terms of a month that is closed now. */
    @Bean
    MonthTerms currentTerms(Programme programme, PlanBonusCatalogue plans) {
        return new MonthTerms(programme.rates(), programme.levels(), programme.lotMonths(), plans.bonuses());
    }

    /** An upgrade gives these to the months that were closed without storing all of their own. They go as hex, which needs no quoting. The day of the upgrade goes with them. */
    @Bean
    public FlywayConfigurationCustomizer termsForUpgrade(MonthTerms currentTerms, Today today) {
        return flyway -> flyway.placeholders(Map.of(
                "today",
                today.date().toString(),
                "terms",
                HexFormat.of()
                        .formatHex(
                                ClosedMonthRepository.withoutRates(currentTerms).getBytes(UTF_8))));
    }
}
