package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.identity.session.RefusalRecorder;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.web.ApiBodies;
import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.platform.web.JsonResponse;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.security.SecurityScheme;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.EnumSet;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.type.LogicalType;

/** The API knows no cookies, so it has no sessions and needs no CSRF tokens. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@OpenAPIDefinition(
        info = @Info(title = "Loyalty API", version = "1"),
        security = @SecurityRequirement(name = "partnerKey"))
@SecurityScheme(name = "partnerKey", type = SecuritySchemeType.HTTP, scheme = "bearer")
@SecurityScheme(name = "operatorKey", type = SecuritySchemeType.HTTP, scheme = "bearer")
class TillConfiguration {

    @Bean
    ApiBodies tillBodies() {
        return new ApiBodies(TillPayloads.class);
    }

    @Bean
    @Order(2)
    SecurityFilterChain tills(
            HttpSecurity http, PartnerService partners, AttemptLimiter attempts, RefusalRecorder refusals) {
        return http.securityMatcher("/api/**")
                .authorizeHttpRequests(routes -> routes.requestMatchers("/api/v1/openapi.json")
                        .permitAll()
                        .requestMatchers("/api/v1/customers/**", "/api/v1/events")
                        .hasAuthority(PartnerKeyFilter.READER)
                        .anyRequest()
                        .hasAuthority(PartnerKeyFilter.TILL))
                // Even a stateless policy would give a new ID to a session whose cookie came along.
                .sessionManagement(AbstractHttpConfigurer::disable)
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .requestCache(AbstractHttpConfigurer::disable)
                .csrf(AbstractHttpConfigurer::disable)
                .exceptionHandling(handling -> handling.accessDeniedHandler((request, response, cause) -> {
                            refusals.record(SignInAuditActions.KEY_REFUSED, "the wrong kind of key");
                            JsonResponse.problem(
                                            HttpStatus.FORBIDDEN,
                                            "wrong_key",
                                            "A partner's key only takes points, and the operator's own only reads.")
                                    .writeTo(response);
                        })
                        .authenticationEntryPoint((request, response, cause) -> {
                            refusals.record(
                                    SignInAuditActions.KEY_REFUSED,
                                    request.getHeader(HttpHeaders.AUTHORIZATION) == null
                                            ? "no key"
                                            : "unknown or revoked");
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

    /** Jackson would take "5" for a number, 740 for a PIN, and "" for no value, which would reverse a whole purchase. */
    @Bean
    JsonMapperBuilderCustomizer strictTypes() {
        return mapper -> Stream.of(LogicalType.Integer, LogicalType.Textual)
                .forEach(type -> mapper.withCoercionConfig(
                                type,
                                coercions -> EnumSet.of(
                                                CoercionInputShape.Boolean,
                                                CoercionInputShape.Float,
                                                type == LogicalType.Integer
                                                        ? CoercionInputShape.String
                                                        : CoercionInputShape.Integer)
                                        .forEach(shape -> coercions.setCoercion(shape, CoercionAction.Fail)))
                        .withCoercionConfig(
                                LogicalType.Integer,
                                coercions ->
                                        coercions.setCoercion(CoercionInputShape.EmptyString, CoercionAction.Fail)));
    }

    /** What is refused before it reaches a controller, as a malformed path is, would otherwise get the portal's error page. */
    @Bean
    FilterRegistrationBean<Filter> apiErrors() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            if (request instanceof HttpServletRequest asked
                    && response instanceof HttpServletResponse answer
                    && CurrentRequest.isApi(asked)) {
                TillExceptionResolver.problemOf(answer.getStatus()).writeTo(answer);
            } else {
                chain.doFilter(request, response);
            }
        });
        registration.setDispatcherTypes(DispatcherType.ERROR);
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }
}
