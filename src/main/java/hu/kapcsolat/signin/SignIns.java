package hu.kapcsolat.signin;

import hu.kapcsolat.notification.Preferences;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Starts a sign-in for a customer who has been proved. */
@Component
public class SignIns {
    private final SecurityContextRepository contexts = new HttpSessionSecurityContextRepository();
    private final Passwords passwords;

    private final Preferences preferences;

    SignIns(Passwords passwords, Preferences preferences) {
        this.preferences = preferences;
        this.passwords = passwords;
    }

    public void start(String customerId, HttpServletRequest request, HttpServletResponse response) {
        start(new SignedIn(customerId, passwords.version(customerId)), request, response);
    }

    /** The default password leads only to choosing one. */
    public ModelAndView startFirstTime(String customerId, HttpServletRequest request) {
        request.getSession().setAttribute(ResetController.CUSTOMER, customerId);
        return Pages.redirect("/first-time");
    }

    /** The session is new, so that neither its ID nor anything kept in it comes from before. */
    void start(SignedIn subscriber, HttpServletRequest request, HttpServletResponse response) {
        HttpSession before = request.getSession(false);
        if (before != null) {
            before.invalidate();
        }
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                subscriber, null, AuthorityUtils.createAuthorityList("ROLE_" + SecurityConfiguration.SUBSCRIBER)));
        SecurityContextHolder.setContext(context);
        contexts.saveContext(context, request, response);
        preferences.setLanguage(subscriber.customerId(), LocaleContextHolder.getLocale());
    }
}
