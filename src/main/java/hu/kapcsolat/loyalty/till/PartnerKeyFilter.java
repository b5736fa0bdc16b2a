package hu.kapcsolat.loyalty.till;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.ratelimit.Lockout;
import hu.kapcsolat.platform.web.JsonResponse;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lets a request in by its partner's key, within that partner's rate. */
final class PartnerKeyFilter extends OncePerRequestFilter {
    static final String TILL = "TILL";
    static final String READER = "READER";
    private static final String BEARER = "Bearer ";

    private final PartnerService partners;
    private final AttemptLimiter attempts;

    PartnerKeyFilter(PartnerService partners, AttemptLimiter attempts) {
        this.partners = partners;
        this.attempts = attempts;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Partner partner = Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> StringUtils.startsWithIgnoreCase(header, BEARER))
                .flatMap(header ->
                        partners.withKey(header.substring(BEARER.length()).strip()))
                .orElse(null);
        if (partner != null) {
            Optional<Lockout> lockout = attempts.claim(
                    AttemptLimit.within(Duration.ofMinutes(1), "partner", partner.perMinute()), partner.id());
            if (lockout.isPresent()) {
                response.setHeader(
                        HttpHeaders.RETRY_AFTER,
                        Long.toString(requireNonNull(lockout.get().remaining()).toSeconds() + 1));
                JsonResponse.problem(
                                HttpStatus.TOO_MANY_REQUESTS,
                                "rate_limited",
                                "At most " + partner.perMinute() + " requests a minute.")
                        .writeTo(response);
                return;
            }
            SecurityContextHolder.getContext()
                    .setAuthentication(new PreAuthenticatedAuthenticationToken(
                            partner, null, AuthorityUtils.createAuthorityList(partner.isOwn() ? READER : TILL)));
        }
        chain.doFilter(request, response);
    }
}
