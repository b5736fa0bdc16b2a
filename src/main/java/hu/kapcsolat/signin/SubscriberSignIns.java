package hu.kapcsolat.signin;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.notification.Preferences;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.platform.web.Roles;
import hu.kapcsolat.session.SignInList;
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
public class SubscriberSignIns {
    /** A last bill can be disputed for a year after it falls due, so the portal stays open that long. */
    private static final int OPEN_MONTHS_AFTER_LAST_CONTRACT = 14;

    private final SignInList list;
    private final Portfolios portfolios;
    private final Preferences preferences;
    private final Audit audit;
    private final Today today;

    SubscriberSignIns(SignInList list, Portfolios portfolios, Preferences preferences, Audit audit, Today today) {
        this.list = list;
        this.portfolios = portfolios;
        this.preferences = preferences;
        this.audit = audit;
        this.today = today;
    }

    /** Goes on to the page that was asked for. A closed account is sent back to the sign-in page instead. */
    public ModelAndView start(
            String customerId, String means, HttpServletRequest request, HttpServletResponse response) {
        if (isClosed(customerId)) {
            return Pages.redirect("/login?closed");
        }
        String page = SignInDetour.pageToReturnTo(request);
        list.start(new SignedIn(customerId), List.of(Roles.SUBSCRIBER), request, response);
        preferences.setLanguage(customerId, LocaleContextHolder.getLocale());
        audit.record(Action.SIGNED_IN, customerId, means);
        return Pages.redirect(page);
    }

    /** The default password leads only to choosing one. */
    public ModelAndView startFirstTime(String customerId, HttpServletRequest request) {
        request.getSession().setAttribute(ResetController.CUSTOMER, customerId);
        return Pages.redirect("/first-time");
    }

    @EventListener
    void on(LogoutSuccessEvent signOut) {
        if (signOut.getAuthentication().getPrincipal() instanceof SignedIn subscriber) {
            audit.recordAs(subscriber, Action.SIGNED_OUT, subscriber.customerId(), "");
        }
    }

    private boolean isClosed(String customerId) {
        List<Contract> contracts = portfolios.householdOf(customerId).contracts();
        LocalDate longAgo = today.date().minusMonths(OPEN_MONTHS_AFTER_LAST_CONTRACT);
        return !contracts.isEmpty() && contracts.stream().allMatch(contract -> contract.endedBy(longAgo));
    }
}
