package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.web.JsonResponse;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.security.SecurityScheme;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;

/** The API knows no cookies, so it has no sessions and needs no CSRF tokens. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@OpenAPIDefinition(
        info = @Info(title = "Kapcsolat till API", version = "1"),
        security = @SecurityRequirement(name = "partnerKey"))
@SecurityScheme(name = "partnerKey", type = SecuritySchemeType.HTTP, scheme = "bearer")
class TillConfiguration {
    @Bean
    @Order(2)
    SecurityFilterChain tills(HttpSecurity http, PartnerService partners, AttemptLimiter attempts) {
        return http.securityMatcher("/api/**")
                .authorizeHttpRequests(routes -> routes.requestMatchers("/api/v1/openapi.json")
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                // Even a stateless policy would give a new ID to a session whose cookie came along.
                .sessionManagement(AbstractHttpConfigurer::disable)
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .requestCache(AbstractHttpConfigurer::disable)
                .csrf(AbstractHttpConfigurer::disable)
                .exceptionHandling(handling -> handling.authenticationEntryPoint((request, response, cause) -> {
                    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                    JsonResponse.problem(
                                    HttpStatus.UNAUTHORIZED,
                                    "unknown_key",
                                    "Send a valid partner key as \"Authorization: Bearer KEY\".")
                            .writeTo(response);
                }))
                .addFilterBefore(new PartnerKeyFilter(partners, attempts), AnonymousAuthenticationFilter.class)
                .build();
    }
}
