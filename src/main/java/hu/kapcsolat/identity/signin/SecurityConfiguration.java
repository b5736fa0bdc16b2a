package hu.kapcsolat.identity.signin;

import hu.kapcsolat.identity.session.FormOwnerTokenHandler;
import hu.kapcsolat.identity.session.RefusalRecorder;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.platform.web.UploadRoute;
import jakarta.servlet.DispatcherType;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** Every route needs a signed-in subscriber unless it is named here. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class SecurityConfiguration {

    /** Nothing is mapped under /demo unless the demo command runs. */
    private static final RequestMatcher PUBLIC_PAGES = new OrRequestMatcher(Stream.of(
                    "/login",
                    "/login/*",
                    "/first-time",
                    "/reset",
                    "/reset/code",
                    "/unsubscribe/*",
                    "/how-it-works",
                    "/legal/*",
                    "/manifest.webmanifest",
                    "/staff/login",
                    "/staff/login/passkey",
                    "/demo/**")
            .<RequestMatcher>map(PathPatternRequestMatcher::pathPattern)
            .toList());

    /** Files need no session, and are the only answers that may be cached. */
    @Bean
    @Order(1)
    SecurityFilterChain files(HttpSecurity http) {
        return http.securityMatcher("/assets/**", "/webjars/**", "/favicon.ico")
                .authorizeHttpRequests(routes -> routes.anyRequest().permitAll())
                .securityContext(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .csrf(AbstractHttpConfigurer::disable)
                .build();
    }

    @Bean
    SecurityFilterChain pages(HttpSecurity http, List<UploadRoute> uploads, RefusalRecorder refusals) {
        SignInEntryPoint entryPoint = new SignInEntryPoint(refusals);
        CookieCsrfTokenRepository tokens = new CookieCsrfTokenRepository();
        // The token outlives the browser's run, so that the form of a restored tab can be kept as a draft.
        tokens.setCookieCustomizer(cookie -> cookie.sameSite("Lax")
                .maxAge(cookie.build().getValue().isEmpty() ? Duration.ZERO : Duration.ofDays(365)));
        return http.authorizeHttpRequests(routes -> routes.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(PUBLIC_PAGES)
                        .permitAll()
                        .requestMatchers("/staff/account/**", "/staff/secrets/*")
                        .hasRole(Roles.STAFF)
                        .requestMatchers(HttpMethod.GET, "/staff")
                        .hasRole(Roles.STAFF)
                        .requestMatchers("/staff/admin")
                        .hasAnyRole(Roles.MARKETING, Roles.FINANCE)
                        .requestMatchers(
                                "/staff/admin/offers/**",
                                "/staff/admin/campaigns/**",
                                "/staff/admin/partners/**",
                                "/staff/admin/announcements/**")
                        .hasRole(Roles.MARKETING)
                        .requestMatchers("/staff/admin/points", "/staff/admin/exports/**")
                        .hasRole(Roles.FINANCE)
                        .requestMatchers("/staff/admin/**")
                        .hasRole(Roles.ADMINISTRATOR)
                        .requestMatchers("/staff/**")
                        .hasRole(Roles.AGENT)
                        .requestMatchers("/stay", "/resume")
                        .authenticated()
                        // Staff may read a subscriber's pages, all but these, and can change nothing through them.
                        .requestMatchers(
                                "/account/passkeys/**",
                                "/account/devices/**",
                                "/account/activity",
                                "/account/data.json")
                        .hasRole(Roles.SUBSCRIBER)
                        .requestMatchers(HttpMethod.GET)
                        .hasAnyRole(Roles.SUBSCRIBER, Roles.VIEWER)
                        .anyRequest()
                        .hasRole(Roles.SUBSCRIBER))
                .addFilterBefore(new UploadAuthorizationFilter(uploads), CsrfFilter.class)
                // The token is kept in a cookie, so that a sign-in page left open does not go stale.
                .csrf(csrf -> csrf.csrfTokenRepository(tokens)
                        .csrfTokenRequestHandler(new FormOwnerTokenHandler(PUBLIC_PAGES))
                        // A mail program unsubscribes without a cookie. The address itself is the secret.
                        .ignoringRequestMatchers("/unsubscribe/*")
                        // A tab of any age can sign out, if the browser vouches that the button was the portal's own.
                        .ignoringRequestMatchers(
                                request -> request.getRequestURI().equals("/logout")
                                        && "same-origin".equals(request.getHeader("Sec-Fetch-Site"))))
                .requestCache(AbstractHttpConfigurer::disable)
                .exceptionHandling(handling ->
                        handling.authenticationEntryPoint(entryPoint).accessDeniedHandler(entryPoint))
                .logout(logout -> logout.logoutSuccessHandler(entryPoint))
                .build();
    }
}
