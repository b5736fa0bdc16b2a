package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.mail.MailPreferenceRepository;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.identity.session.SignInRegistry;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.LocalDate;
import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.security.authentication.event.LogoutSuccessEvent;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Starts a sign-in for a customer who has been proved, by whatever means. */
@Component
public class SubscriberSignInService {
    /** A last bill can be disputed for a year after it falls due, so the portal stays open that long. */
    private static final int OPEN_MONTHS_AFTER_LAST_CONTRACT = 14;

    private final SignInRegistry list;
    private final PortfolioLoader portfolios;
    private final MailPreferenceRepository preferences;
    private final AuditTrail audit;
    private final Today today;

    SubscriberSignInService(
            SignInRegistry list,
            PortfolioLoader portfolios,
            MailPreferenceRepository preferences,
            AuditTrail audit,
            Today today) {
        this.list = list;
        this.portfolios = portfolios;
        this.preferences = preferences;
        this.audit = audit;
        this.today = today;
    }

    /** Goes on to the page that was asked for. A closed account is sent back to the sign-in page instead. */
    public ModelAndView start(
            CustomerId customerId, String means, HttpServletRequest request, HttpServletResponse response) {
        if (isClosed(customerId)) {
            return Pages.redirect("/login?closed");
        }
        String page = SignInEntryPoint.pageToReturnTo(request);
        list.start(new SubscriberPrincipal(customerId), List.of(Roles.SUBSCRIBER), request, response);
        preferences.setLanguage(customerId, LocaleContextHolder.getLocale());
        audit.record(SignInAuditActions.SIGNED_IN, customerId, means);
        return Pages.redirect(page);
    }

    /** The default password leads only to choosing one. */
    public ModelAndView startFirstTime(CustomerId customerId, HttpServletRequest request) {
        request.getSession().setAttribute(PasswordResetController.CUSTOMER, customerId);
        return Pages.redirect("/first-time");
    }

    @EventListener
    void on(LogoutSuccessEvent signOut) {
        if (signOut.getAuthentication().getPrincipal() instanceof SubscriberPrincipal subscriber) {
            audit.recordAs(subscriber, SignInAuditActions.SIGNED_OUT, subscriber.customerId(), "");
        }
    }

    private boolean isClosed(CustomerId customerId) {
        List<Contract> contracts = portfolios.householdOf(customerId).contracts();
        LocalDate longAgo = today.date().minusMonths(OPEN_MONTHS_AFTER_LAST_CONTRACT);
        return !contracts.isEmpty() && contracts.stream().allMatch(contract -> contract.endedBy(longAgo));
    }
}
