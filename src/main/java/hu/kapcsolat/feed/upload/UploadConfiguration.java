package hu.kapcsolat.feed.upload;

import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.platform.web.UploadRoute;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class UploadConfiguration {

    @Bean
    UploadRoute feedUploadRoute() {
        return new UploadRoute(UploadController.PATH, Roles.ADMINISTRATOR, 200);
    }
}
