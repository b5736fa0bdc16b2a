package hu.kapcsolat.identity.session;

import static java.util.Comparator.comparing;

import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.platform.web.SessionAttributes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.util.WebUtils;

/**
 * Keeps what was typed into a form whose sign-in had run out, and puts it back once the same person has signed in
 * again.
 */
@Component
public class FormDrafts implements HandlerInterceptor, WebMvcConfigurer {
    /** These are never kept. Staff search by card number, so the search term is among them. */
    static final Set<String> SECRET_FIELDS =
            Set.of("_csrf", "password", "current", "newPassword", "newPin", "repeated", "secret", "code", "term");

    private static final String ATTRIBUTE_PREFIX = "draft.";
    private static final int MOST_KEPT = 5;

    /** {@code owner} is the mark that the form's token had. */
    record Draft(String owner, String page, long number, Map<String, String> fields) implements Serializable {}

    /** Keeps the posted fields for the page that they were sent from. */
    public static void keep(HttpServletRequest request) {
        Optional<String> owner = FormOwnerTokenHandler.ownerOf(request);
        Map<String, String> fields = new HashMap<>();
        request.getParameterMap().forEach((name, values) -> fields.put(name, values[0]));
        fields.keySet().removeAll(SECRET_FIELDS);
        if (owner.isEmpty() || fields.isEmpty()) {
            return;
        }
        int kept = SessionAttributes.ofType(request.getSession(), Draft.class).size();
        if (kept < MOST_KEPT) {
            put(
                    request.getSession(),
                    new Draft(
                            owner.get(),
                            CurrentRequest.referringPage(request).orElse(request.getRequestURI()),
                            kept,
                            fields));
        }
    }

    /** Returns the owner's drafts, oldest first. */
    static List<Draft> of(Actor owner, @Nullable HttpSession session) {
        return SessionAttributes.ofType(session, Draft.class).values().stream()
                .filter(draft -> draft.owner().equals(FormOwnerTokenHandler.markOf(owner)))
                .sorted(comparing(Draft::number))
                .toList();
    }

    static void put(HttpSession session, Draft draft) {
        session.setAttribute(ATTRIBUTE_PREFIX + draft.page().replaceFirst("\\?.*", ""), draft);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    /** The form controls prefer {@code draft} to their own values. */
    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        String name = ATTRIBUTE_PREFIX + request.getRequestURI();
        if (page != null
                && page.isReference()
                && request.getMethod().equals("GET")
                && request.getUserPrincipal() != null
                && WebUtils.getSessionAttribute(request, name) instanceof Draft draft) {
            request.getSession().removeAttribute(name);
            page.addObject("draft", draft.fields());
        }
    }
}
