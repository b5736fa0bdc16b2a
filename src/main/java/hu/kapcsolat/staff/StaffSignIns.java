package hu.kapcsolat.staff;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.session.SignInList;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.context.event.EventListener;
import org.springframework.security.authentication.event.LogoutSuccessEvent;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Starts a sign-in for a member of staff who has been proved, by whatever means. */
@Component
public class StaffSignIns {
    private final StaffAccounts accounts;
    private final SignInList list;
    private final Audit audit;

    StaffSignIns(StaffAccounts accounts, SignInList list, Audit audit) {
        this.accounts = accounts;
        this.list = list;
        this.audit = audit;
    }

    /** A disabled account is sent back to the sign-in page. */
    public ModelAndView start(String login, String means, HttpServletRequest request, HttpServletResponse response) {
        return accounts.find(login)
                .map(member -> {
                    list.start(member, member.role().granted(), request, response);
                    audit.record(Action.SIGNED_IN, null, means);
                    return Pages.redirect("/staff");
                })
                .orElseGet(() -> Pages.redirect("/staff/login?passkey"));
    }

    @EventListener
    void on(LogoutSuccessEvent signOut) {
        if (signOut.getAuthentication().getPrincipal() instanceof Staff member) {
            audit.recordAs(member, Action.SIGNED_OUT, null, "");
        }
    }
}
