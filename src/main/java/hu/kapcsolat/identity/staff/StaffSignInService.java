package hu.kapcsolat.identity.staff;

import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.identity.session.SignInRegistry;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.event.EventListener;
import org.springframework.security.authentication.event.LogoutSuccessEvent;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Starts a sign-in for a member of staff who has been proved, by whatever means. */
@Component
public class StaffSignInService {
    private final StaffAccountService accounts;
    private final SignInRegistry list;
    private final AuditTrail audit;

    StaffSignInService(StaffAccountService accounts, SignInRegistry list, AuditTrail audit) {
        this.accounts = accounts;
        this.list = list;
        this.audit = audit;
    }

    /** A disabled account is sent back to the sign-in page. */
    public ModelAndView start(String login, String means, HttpServletRequest request, HttpServletResponse response) {
        return Pages.redirect(start(login, List.of(), means, request, response).orElse("/staff/login?passkey"));
    }

    /** Returns the page to go on to, unless the account is disabled. A provider can give somebody several roles. */
    Optional<String> start(
            String login,
            List<StaffRole> more,
            String means,
            HttpServletRequest request,
            HttpServletResponse response) {
        return accounts.find(login).map(member -> {
            Optional<String> unfinished = list.start(
                    member,
                    Stream.concat(Stream.of(member.role()), more.stream())
                            .flatMap(role -> role.granted().stream())
                            .distinct()
                            .toList(),
                    request,
                    response);
            audit.record(SignInAuditActions.SIGNED_IN, null, means);
            return unfinished.orElse("/staff");
        });
    }

    @EventListener
    void on(LogoutSuccessEvent signOut) {
        if (signOut.getAuthentication().getPrincipal() instanceof StaffPrincipal member) {
            audit.recordAs(member, SignInAuditActions.SIGNED_OUT, null, "");
        }
    }
}
