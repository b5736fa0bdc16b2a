package hu.kapcsolat.identity.signin;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.messaging.Channel;
import hu.kapcsolat.identity.device.DeviceService;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.platform.web.SessionAttributes;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Five digits can be guessed, so on an unknown device a code must follow them. This holds the sign-in meanwhile. */
@Component
class SecondStepService {
    private static final String ATTRIBUTE_PREFIX = "signin.pending.";
    private static final Duration LIFETIME = Duration.ofMinutes(30);

    private final CodeService codes;
    private final PasswordService passwords;
    private final Clock clock;
    private final DeviceService devices;
    private final Optional<SecondStepExemption> exemption;

    SecondStepService(
            CodeService codes,
            PasswordService passwords,
            Clock clock,
            DeviceService devices,
            Optional<SecondStepExemption> exemption) {
        this.codes = codes;
        this.passwords = passwords;
        this.clock = clock;
        this.devices = devices;
        this.exemption = exemption;
    }

    /** {@code channel} is the one that the latest code was asked for on. */
    record PendingSignIn(CustomerId customerId, String passwordStamp, Channel channel, Instant until)
            implements Serializable {}

    boolean isNeeded(CustomerId customerId) {
        return !devices.counterFor(customerId).knownDevice()
                && exemption.stream().noneMatch(exempt -> exempt.customerIds().contains(customerId));
    }

    /** Is called once the password has been found right. */
    ModelAndView begin(CustomerId customerId, HttpServletRequest request, RedirectAttributes flash) {
        // The session now proves a password, so its ID must not be one that anybody has known before.
        CurrentRequest.renewSessionId();
        String stamp = passwords.stampOf(customerId);

        return sendCode(
                new PendingSignIn(
                        customerId, stamp, Channel.MAIL, clock.instant().plus(LIFETIME)),
                Channel.MAIL,
                request,
                flash);
    }

    ModelAndView sendCode(
            PendingSignIn pending, Channel channel, HttpServletRequest request, RedirectAttributes flash) {
        Optional<Phrase> refusal = codes.send(pending.customerId(), CodePurpose.SIGN_IN, channel);
        request.getSession()
                .setAttribute(
                        ATTRIBUTE_PREFIX + pending.customerId(),
                        refusal.isPresent()
                                ? pending
                                : new PendingSignIn(
                                        pending.customerId(), pending.passwordStamp(), channel, pending.until()));
        return refusal.map(why -> Pages.warned("/login/code", flash, Phrase.of("second-step.no-new-code", why)))
                .orElseGet(() -> Pages.redirect("/login/code"));
    }

    /** Returns the ID's pending sign-in, or without an ID the latest one. It is over once the password has changed. */
    Optional<PendingSignIn> pending(@Nullable String customerId, HttpServletRequest request) {
        return SessionAttributes.ofType(request.getSession(false), PendingSignIn.class).values().stream()
                .filter(pending ->
                        customerId == null || pending.customerId().value().equals(customerId))
                .max(comparing(PendingSignIn::until))
                .filter(pending -> clock.instant().isBefore(pending.until())
                        && pending.passwordStamp().equals(passwords.stampOf(pending.customerId())));
    }
}
