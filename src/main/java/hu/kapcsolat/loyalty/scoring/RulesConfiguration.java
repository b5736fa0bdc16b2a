package hu.kapcsolat.loyalty.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.platform.catalogue.CatalogueCheck;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.time.Today;
import java.util.HexFormat;
import java.util.Map;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
public class RulesConfiguration {

    @Bean
    CatalogueCheck programmeCheck() {
        return MonthRules::of;
    }

    /** These serve to recognise names, and so have every change that the files announce. */
    @Bean
    PlanNames planNames(CatalogueReader files) {
        return PlanNames.of(files);
    }

    /** An upgrade gives these to the months that were closed without storing all of their own. They go as hex, which needs no quoting. The day of the upgrade goes with them. */
    @Bean
    public FlywayConfigurationCustomizer termsForUpgrade(CatalogueReader files, Today today) {
        MonthTerms currentTerms = MonthRules.asWritten(files, today.month()).terms();
        return flyway -> flyway.placeholders(Map.of(
                "today",
                today.date().toString(),
                "terms",
                HexFormat.of()
                        .formatHex(
                                ClosedMonthRepository.withoutRates(currentTerms).getBytes(UTF_8))));
    }
}
