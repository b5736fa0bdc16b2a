package hu.kapcsolat.identity.staff;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.identity.session.RefusalRecorder;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.platform.settings.PublicAddress;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** Signs staff in through the operator's provider. Its tokens are used once, to start a sign-in like any other. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@ConditionalOnExpression(
        "T(org.springframework.util.StringUtils).hasText(environment.getProperty('kapcsolat.oidc.issuer'))")
class ProviderConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(ProviderConfiguration.class);
    private static final String START = "/staff/login/provider";
    private static final String CALLBACK = "/staff/login/callback";
    private static final String ID = "oidc";

    private final ProviderSettings settings;
    private final StaffAccountService accounts;
    private final StaffSignInService signIns;
    private final RefusalRecorder refusals;

    ProviderConfiguration(
            ProviderSettings settings,
            StaffAccountService accounts,
            StaffSignInService signIns,
            RefusalRecorder refusals) {
        this.settings = settings;
        this.accounts = accounts;
        this.signIns = signIns;
        this.refusals = refusals;
    }

    /** The provider is first asked when somebody needs it, so the portal starts while it is down. */
    @Bean
    ClientRegistrationRepository provider(PublicAddress portal) {
        Supplier<ClientRegistration> discovered =
                SingletonSupplier.of(() -> ClientRegistrations.fromOidcIssuerLocation(settings.issuer())
                        .registrationId(ID)
                        .clientId(settings.clientId())
                        .clientSecret(settings.clientSecret())
                        .scope("openid", "profile")
                        .redirectUri(portal.origin().map(URI::toString).orElse("{baseUrl}") + CALLBACK)
                        .build());
        return id -> id.equals(ID) ? discovered.get() : null;
    }

    @Bean
    @Order(3)
    SecurityFilterChain providerSignIn(HttpSecurity http, ClientRegistrationRepository provider) {
        return http.securityMatcher(START + "/**", CALLBACK)
                .authorizeHttpRequests(routes -> routes.anyRequest().denyAll())
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .requestCache(AbstractHttpConfigurer::disable)
                .oauth2Login(login -> login.loginPage("/staff/login")
                        .loginProcessingUrl(CALLBACK)
                        .clientRegistrationRepository(provider)
                        .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                        .authorizationEndpoint(start -> start.baseUri(START))
                        .successHandler(this::signIn)
                        .failureHandler(this::fail)
                        .withObjectPostProcessor(new ObjectPostProcessor<OAuth2AuthorizationRequestRedirectFilter>() {
                            @Override
                            public <F extends OAuth2AuthorizationRequestRedirectFilter> F postProcess(F filter) {
                                filter.setAuthenticationFailureHandler(ProviderConfiguration.this::fail);
                                return filter;
                            }
                        }))
                .build();
    }

    private void signIn(HttpServletRequest request, HttpServletResponse response, Authentication proof)
            throws IOException {
        OidcUser user = (OidcUser) requireNonNull(proof.getPrincipal());
        List<StaffRole> roles = settings.rolesIn(user.getClaims());
        // The provider's tokens are not kept.
        request.getSession()
                .removeAttribute(HttpSessionOAuth2AuthorizedClientRepository.class.getName() + ".AUTHORIZED_CLIENTS");
        String username = requireNonNullElse(user.getPreferredUsername(), user.getName());
        Optional<String> login = roles.stream()
                .findFirst()
                .map(role -> accounts.provided(
                        settings.issuer() + " " + user.getSubject(),
                        username,
                        requireNonNullElse(user.getFullName(), username),
                        role))
                .filter(own -> accounts.find(own).isPresent());
        if (login.isEmpty()) {
            refusals.record(SignInAuditActions.ACCESS_DENIED, "provider: no role, or disabled");
            response.sendRedirect("/staff/login?provider=role");
            return;
        }
        response.sendRedirect(
                signIns.start(login.get(), roles, "provider", request, response).orElse("/staff"));
    }

    private void fail(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        LOG.warn(
                "A sign-in through {} has failed: {}",
                settings.issuer(),
                StringUtils.truncate(
                        String.valueOf(NestedExceptionUtils.getMostSpecificCause(cause)
                                        .getMessage())
                                .replaceAll("\\p{Cc}", " "),
                        300));
        response.sendRedirect("/staff/login?provider=failed");
    }
}
