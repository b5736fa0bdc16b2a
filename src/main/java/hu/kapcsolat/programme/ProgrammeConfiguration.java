package hu.kapcsolat.programme;

import hu.kapcsolat.platform.catalogue.CatalogueFiles;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class ProgrammeConfiguration {
    @Bean
    Programme programme(CatalogueFiles files) {
        return files.read("programme.yml", Programme.class);
    }

    @Bean
    PlanNames planNames(CatalogueFiles files) {
        return new PlanNames(files.read("plan-aliases.yml", PlanNames.Table.class));
    }
}
