package hu.kapcsolat.identity.staff;

import hu.kapcsolat.platform.database.TextColumnMapping;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class StaffConfiguration {

    @Bean
    TextColumnMapping<StaffRole> staffRoleColumn() {
        return TextColumnMapping.ofEnum(StaffRole.class);
    }
}
