package hu.kapcsolat.operations.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.HttpStatusEntryPoint;

/** Health is public, without details. Metrics need the operator's token, and are closed if there is none. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class MonitoringConfiguration {
    @Bean
    @Order(0)
    SecurityFilterChain actuator(HttpSecurity http, @Value("${kapcsolat.metrics-token:}") String token) {
        return http.securityMatcher("/actuator/**")
                .authorizeHttpRequests(routes -> routes.requestMatchers("/actuator/health/**")
                        .permitAll()
                        .anyRequest()
                        .access((anyone, asked) -> new AuthorizationDecision(carries(asked.getRequest(), token))))
                .exceptionHandling(handling ->
                        handling.authenticationEntryPoint(new HttpStatusEntryPoint(HttpStatus.UNAUTHORIZED)))
                .securityContext(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .csrf(AbstractHttpConfigurer::disable)
                .build();
    }

    private static boolean carries(HttpServletRequest request, String token) {
        return !token.isBlank()
                && MessageDigest.isEqual(
                        ("Bearer " + token).getBytes(UTF_8),
                        String.valueOf(request.getHeader(HttpHeaders.AUTHORIZATION))
                                .getBytes(UTF_8));
    }
}
