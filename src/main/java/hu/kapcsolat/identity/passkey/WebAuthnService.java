package hu.kapcsolat.identity.passkey;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.settings.Settings;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.springframework.dao.DataAccessException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.webauthn.api.AuthenticatorSelectionCriteria;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialCreationOptions;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialRequestOptions;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialRpEntity;
import org.springframework.security.web.webauthn.api.ResidentKeyRequirement;
import org.springframework.security.web.webauthn.api.UserVerificationRequirement;
import org.springframework.security.web.webauthn.management.ImmutablePublicKeyCredentialCreationOptionsRequest;
import org.springframework.security.web.webauthn.management.ImmutablePublicKeyCredentialRequestOptionsRequest;
import org.springframework.security.web.webauthn.management.ImmutableRelyingPartyRegistrationRequest;
import org.springframework.security.web.webauthn.management.RelyingPartyAuthenticationRequest;
import org.springframework.security.web.webauthn.management.RelyingPartyPublicKey;
import org.springframework.security.web.webauthn.management.WebAuthnRelyingPartyOperations;
import org.springframework.security.web.webauthn.management.Webauthn4JRelyingPartyOperations;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.WebUtils;

/**
 * Runs WebAuthn's two ceremonies, registration and sign-in. Each challenge is kept in the session, and serves once, for
 * five minutes.
 */
@Component
public class WebAuthnService {
    private static final String PENDING = "passkey.pending";
    private static final Duration LIFETIME = Duration.ofMinutes(5);

    private final PasskeyRepository passkeys;
    private final String operator;
    private final Clock clock;

    WebAuthnService(PasskeyRepository passkeys, Settings settings, Clock clock) {
        this.passkeys = passkeys;
        this.operator = settings.operator().name();
        this.clock = clock;
    }

    private record PendingChallenge(Serializable options, String name, Instant until) implements Serializable {}

    /** What the page's script gives to the authenticator. */
    public record CreationOptions(String challenge, String site, String userId, String userName, String known) {}

    /** Starts adding a passkey. The caller must have checked the owner's password again. */
    void beginRegistration(Actor owner, String name, HttpServletRequest request) {
        Authentication as = UsernamePasswordAuthenticationToken.authenticated(owner.actorName(), null, List.of());
        storeChallenge(
                request,
                relyingParty(request)
                        .createPublicKeyCredentialCreationOptions(
                                new ImmutablePublicKeyCredentialCreationOptionsRequest(as)),
                name);
    }

    public Optional<CreationOptions> pendingRegistration(HttpServletRequest request) {
        return pending(request, PublicKeyCredentialCreationOptions.class)
                .map(pending -> (PublicKeyCredentialCreationOptions) pending.options())
                .map(options -> new CreationOptions(
                        options.getChallenge().toBase64UrlString(),
                        operator,
                        options.getUser().getId().toBase64UrlString(),
                        options.getUser().getName().replaceFirst(".*:", ""),
                        options.getExcludeCredentials().stream()
                                .map(known -> requireNonNull(known.getId()).toBase64UrlString())
                                .collect(joining(" "))));
    }

    /** Returns the new passkey's name, if the proof holds. */
    Optional<String> finishRegistration(PasskeyResponse passkeyResponse, HttpServletRequest request) {
        return finish(
                request,
                PublicKeyCredentialCreationOptions.class,
                pending -> relyingParty(request)
                        .registerCredential(new ImmutableRelyingPartyRegistrationRequest(
                                (PublicKeyCredentialCreationOptions) pending.options(),
                                new RelyingPartyPublicKey(passkeyResponse.asRegistration(), pending.name())))
                        .getLabel());
    }

    /** Starts a sign-in, and returns its challenge. */
    public String beginSignIn(HttpServletRequest request) {
        PublicKeyCredentialRequestOptions options = relyingParty(request)
                .createCredentialRequestOptions(new ImmutablePublicKeyCredentialRequestOptionsRequest(null));
        storeChallenge(request, options, "");
        return options.getChallenge().toBase64UrlString();
    }

    /**
     * Returns the actor name of the passkey's owner, if the proof holds. Whether they may still sign in is the caller's
     * to check.
     */
    public Optional<String> finishSignIn(PasskeyResponse passkeyResponse, HttpServletRequest request) {
        return finish(
                request,
                PublicKeyCredentialRequestOptions.class,
                pending -> relyingParty(request)
                        .authenticate(new RelyingPartyAuthenticationRequest(
                                (PublicKeyCredentialRequestOptions) pending.options(), passkeyResponse.asAssertion()))
                        .getName());
    }

    private Optional<String> finish(
            HttpServletRequest request, Class<?> kind, Function<PendingChallenge, String> verify) {
        Optional<PendingChallenge> pending = pending(request, kind);
        WebUtils.setSessionAttribute(request, PENDING, null);
        try {
            return pending.map(verify);
        } catch (DataAccessException ours) {
            throw ours;
        } catch (RuntimeException refused) {
            // The library's parsers have no common exception for a malformed proof.
            return Optional.empty();
        }
    }

    private Optional<PendingChallenge> pending(HttpServletRequest request, Class<?> kind) {
        if (WebUtils.getSessionAttribute(request, PENDING) instanceof PendingChallenge pending
                && kind.isInstance(pending.options())
                && clock.instant().isBefore(pending.until())) {
            return Optional.of(pending);
        }
        return Optional.empty();
    }

    private void storeChallenge(HttpServletRequest request, Serializable options, String name) {
        request.getSession()
                .setAttribute(
                        PENDING,
                        new PendingChallenge(options, name, clock.instant().plus(LIFETIME)));
    }

    /** The site is the host that was asked for. A false one gains nothing: an authenticator signs only for the true one. */
    private WebAuthnRelyingPartyOperations relyingParty(HttpServletRequest request) {
        String origin = ServletUriComponentsBuilder.fromContextPath(request)
                .replacePath(null)
                .toUriString();
        Webauthn4JRelyingPartyOperations party = new Webauthn4JRelyingPartyOperations(
                passkeys.owners(),
                passkeys.credentials(),
                PublicKeyCredentialRpEntity.builder()
                        .id(request.getServerName())
                        .name(operator)
                        .build(),
                Set.of(origin));
        party.setCustomizeCreationOptions(
                options -> options.authenticatorSelection(AuthenticatorSelectionCriteria.builder()
                        .residentKey(ResidentKeyRequirement.REQUIRED)
                        .userVerification(UserVerificationRequirement.REQUIRED)
                        .build()));
        party.setCustomizeRequestOptions(options -> options.userVerification(UserVerificationRequirement.REQUIRED));
        return party;
    }
}
