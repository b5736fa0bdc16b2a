package hu.kapcsolat.identity.passkey;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.identity.session.RefusalRecorder;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.settings.PublicAddress;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.web.SessionAttributes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.webauthn.api.AuthenticatorSelectionCriteria;
import org.springframework.security.web.webauthn.api.Bytes;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialCreationOptions;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialRequestOptions;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialRpEntity;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialUserEntity;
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
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.WebUtils;

/**
 * Runs WebAuthn's two ceremonies, registration and sign-in. Each challenge is kept in the session, and serves once, for
 * five minutes.
 */
@Component
public class WebAuthnService {
    private static final Logger LOG = LoggerFactory.getLogger(WebAuthnService.class);
    private static final String ATTRIBUTE_PREFIX = "passkey.";
    private static final int MOST_PENDING = 5;
    private static final int LONGEST_CAUSE = 300;
    private static final Duration LIFETIME = Duration.ofMinutes(5);

    private final PasskeyRepository passkeys;
    private final String operator;
    private final Clock clock;
    private final RefusalRecorder refusals;
    private final PublicAddress portal;

    WebAuthnService(
            PasskeyRepository passkeys,
            Settings settings,
            Clock clock,
            PublicAddress portal,
            RefusalRecorder refusals) {
        this.refusals = refusals;
        this.passkeys = passkeys;
        this.operator = settings.operator().name();
        this.clock = clock;
        this.portal = portal;
    }

    private record PendingChallenge(Serializable options, String name, Instant until) implements Serializable {}

    /** What the page's script gives to the authenticator. */
    public record CreationOptions(String challenge, String site, String userId, String userName, String known) {}

    /** Starts adding a passkey. The caller must have checked the owner's password again. */
    void beginRegistration(Actor owner, String name, HttpServletRequest request) {
        Authentication as = UsernamePasswordAuthenticationToken.authenticated(owner.actorName(), null, List.of());
        PublicKeyCredentialCreationOptions options = relyingParty(request)
                .createPublicKeyCredentialCreationOptions(new ImmutablePublicKeyCredentialCreationOptionsRequest(as));
        storeChallenge(request, options.getChallenge(), options, name);
    }

    public Optional<CreationOptions> pendingRegistration(HttpServletRequest request) {
        return SessionAttributes.ofType(request.getSession(false), PendingChallenge.class).values().stream()
                .filter(pending -> isOpen(pending, PublicKeyCredentialCreationOptions.class))
                .max(comparing(PendingChallenge::until))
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
                passkeyResponse,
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
        storeChallenge(request, options.getChallenge(), options, "");
        return options.getChallenge().toBase64UrlString();
    }

    /**
     * Returns the actor name of the passkey's owner, if the proof holds. Whether they may still sign in is the caller's
     * to check.
     */
    public Optional<String> finishSignIn(PasskeyResponse passkeyResponse, HttpServletRequest request) {
        return finish(passkeyResponse, request, PublicKeyCredentialRequestOptions.class, pending -> {
            PublicKeyCredentialUserEntity owner = relyingParty(request)
                    .authenticate(new RelyingPartyAuthenticationRequest(
                            (PublicKeyCredentialRequestOptions) pending.options(), passkeyResponse.asAssertion()));
            // WebAuthn requires this check (section 7.2, step 6), and the library leaves it out.
            if (!passkeyResponse.names(owner.getId())) {
                throw new IllegalArgumentException("its user handle is not its owner's");
            }
            return owner.getName();
        });
    }

    private Optional<String> finish(
            PasskeyResponse passkeyResponse,
            HttpServletRequest request,
            Class<?> kind,
            Function<PendingChallenge, String> verify) {
        try {
            String attribute = ATTRIBUTE_PREFIX + passkeyResponse.challenge();
            if (!(WebUtils.getSessionAttribute(request, attribute) instanceof PendingChallenge pending)
                    || !isOpen(pending, kind)) {
                return refused("its challenge is unknown, used or over five minutes old", request);
            }
            request.getSession().removeAttribute(attribute);
            return Optional.of(verify.apply(pending));
        } catch (DataAccessException ours) {
            throw ours;
        } catch (RuntimeException refusal) {
            // The library's parsers have no common exception for a malformed proof.
            return refused(refusal.getClass().getSimpleName() + ": " + refusal.getMessage(), request);
        }
    }

    /** The cause can quote the sender's text, which must not start a line of its own in the log. */
    private Optional<String> refused(String cause, HttpServletRequest request) {
        LOG.warn(
                "A passkey was refused ({}). The portal takes its address to be {}; KAPCSOLAT_PUBLIC_URL sets that.",
                StringUtils.truncate(cause.replaceAll("[\\p{Cc}\\p{Z}]+", " "), LONGEST_CAUSE),
                originOf(request));
        refusals.record(SignInAuditActions.PASSKEY_REFUSED, "");
        return Optional.empty();
    }

    private boolean isOpen(PendingChallenge pending, Class<?> kind) {
        return kind.isInstance(pending.options()) && clock.instant().isBefore(pending.until());
    }

    private void storeChallenge(HttpServletRequest request, Bytes challenge, Serializable options, String name) {
        HttpSession session = request.getSession();
        SessionAttributes.ofType(session, PendingChallenge.class).entrySet().stream()
                .sorted(Map.Entry.comparingByValue(
                        comparing(PendingChallenge::until).reversed()))
                .skip(MOST_PENDING - 1)
                .forEach(old -> session.removeAttribute(old.getKey()));
        session.setAttribute(
                ATTRIBUTE_PREFIX + challenge.toBase64UrlString(),
                new PendingChallenge(options, name, clock.instant().plus(LIFETIME)));
    }

    /** Without a public address it is the host that was asked for. A false one gains nothing: an authenticator signs only for the true one. */
    private String originOf(HttpServletRequest request) {
        return portal.origin()
                .map(URI::toString)
                .orElseGet(() -> ServletUriComponentsBuilder.fromContextPath(request)
                        .replacePath(null)
                        .toUriString());
    }

    private WebAuthnRelyingPartyOperations relyingParty(HttpServletRequest request) {
        Webauthn4JRelyingPartyOperations party = new Webauthn4JRelyingPartyOperations(
                passkeys.owners(),
                passkeys.credentials(),
                PublicKeyCredentialRpEntity.builder()
                        .id(portal.origin().map(URI::getHost).orElse(request.getServerName()))
                        .name(operator)
                        .build(),
                Set.of(originOf(request)));
        party.setCustomizeCreationOptions(
                options -> options.authenticatorSelection(AuthenticatorSelectionCriteria.builder()
                        .residentKey(ResidentKeyRequirement.REQUIRED)
                        .userVerification(UserVerificationRequirement.REQUIRED)
                        .build()));
        party.setCustomizeRequestOptions(options -> options.userVerification(UserVerificationRequirement.REQUIRED));
        return party;
    }
}
