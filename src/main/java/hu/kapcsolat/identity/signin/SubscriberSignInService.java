package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.messaging.Message;
import hu.kapcsolat.customer.messaging.MessagePreferenceRepository;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.identity.device.DeviceService;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.identity.session.SignInRegistry;
import hu.kapcsolat.identity.session.UserAgents;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.security.authentication.event.LogoutSuccessEvent;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Starts a sign-in for a customer who has been proved, by whatever means. */
@Component
public class SubscriberSignInService {

    /** A program or a browser that keeps no cookies is new at every sign-in. */
    private static final AttemptLimit DEVICE_NOTICES = AttemptLimit.within(Duration.ofDays(1), "device-notices", 5);

    private final SignInRegistry list;
    private final PortfolioLoader portfolios;
    private final MessagePreferenceRepository preferences;
    private final DeviceService devices;
    private final AttemptLimiter attempts;
    private final Messenger messenger;
    private final AuditTrail audit;
    private final Today today;

    SubscriberSignInService(
            SignInRegistry list,
            PortfolioLoader portfolios,
            MessagePreferenceRepository preferences,
            DeviceService devices,
            AttemptLimiter attempts,
            Messenger messenger,
            AuditTrail audit,
            Today today) {
        this.list = list;
        this.portfolios = portfolios;
        this.preferences = preferences;
        this.devices = devices;
        this.attempts = attempts;
        this.messenger = messenger;
        this.audit = audit;
        this.today = today;
    }

    /** Goes on to the page that was asked for. A closed account is sent back to the sign-in page instead. */
    public ModelAndView start(
            CustomerId customerId, SignInMeans means, HttpServletRequest request, HttpServletResponse response) {
        Portfolio household = portfolios.householdOf(customerId);
        if (isClosed(customerId, household)) {
            return Pages.redirect("/login?closed");
        }
        String page = SignInEntryPoint.pageToReturnTo(request);
        Optional<String> unfinished =
                list.start(new SubscriberPrincipal(customerId), List.of(Roles.SUBSCRIBER), request, response);
        if (devices.remember(customerId, request, response)
                && means.announcesDevice()
                && attempts.claim(DEVICE_NOTICES, customerId.value()).isEmpty()) {
            String browser = UserAgents.describe(request);
            // It goes in the language that the owner has chosen, because this may be somebody else.
            messenger.send(List.of(Message.of(
                    household.customer(customerId),
                    Phrase.of(
                            "mail.new-device", browser.isEmpty() ? Phrase.of("devices.unknown") : browser, today.now()),
                    "/account/devices")));
        }

        preferences.guessLanguage(customerId, LocaleContextHolder.getLocale());
        audit.record(SignInAuditActions.SIGNED_IN, customerId, means.inAuditTrail());
        return Pages.redirect(unfinished.orElse(page));
    }

    boolean isClosed(CustomerId customerId) {
        return isClosed(customerId, portfolios.householdOf(customerId));
    }

    private boolean isClosed(CustomerId customerId, Portfolio household) {
        return household.customer(customerId).isErased()
                || AccountClosure.isClosed(household.contracts(), today.date());
    }

    /** The default password leads only to choosing one. */
    public ModelAndView startFirstTime(CustomerId customerId, HttpServletRequest request) {
        request.getSession().setAttribute(PasswordResetController.CUSTOMER, customerId);
        request.getSession().setAttribute(PasswordResetController.FIRST_TIME, customerId);
        return Pages.redirect("/first-time");
    }

    @EventListener
    void on(LogoutSuccessEvent signOut) {
        if (signOut.getAuthentication().getPrincipal() instanceof SubscriberPrincipal subscriber) {
            audit.recordAs(subscriber, SignInAuditActions.SIGNED_OUT, subscriber.customerId(), "");
        }
    }
}
