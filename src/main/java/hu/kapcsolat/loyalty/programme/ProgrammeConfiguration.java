package hu.kapcsolat.loyalty.programme;

import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
public class ProgrammeConfiguration {
    @Bean
    Programme programme(CatalogueReader files) {
        return files.read("programme.yml", Programme.class);
    }

    @Bean
    PlanNames planNames(CatalogueReader files) {
        return new PlanNames(files.read("plan-aliases.yml", PlanNames.AliasTable.class));
    }
}
