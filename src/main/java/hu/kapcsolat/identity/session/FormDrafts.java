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
 * Keeps what was typed into a form that has not made its change. If the sign-in had run out, it is put back once the same
 * person has signed in again. If the answer was a review or a refusal, it is put back when that page is reloaded, gone back to
 * or asked for in the other language.
 */
@Component
public class FormDrafts implements HandlerInterceptor, WebMvcConfigurer {
    /** These are never kept. Staff search by card number, so the search term is among them. */
    static final Set<String> SECRET_FIELDS =
            Set.of("_csrf", "password", "current", "newPassword", "newPin", "repeated", "secret", "code", "term");

    /** Marks the address of a page that answered a form, so that only a return to that very page gets its draft. */
    public static final String PARAMETER = "draft";

    private static final String ATTRIBUTE_PREFIX = "draft.";
    private static final int MOST_KEPT = 5;

    /** {@code owner} is the mark that the form's token had, and {@code answered} says that its sign-in was still good. */
    record Draft(String owner, String page, long number, boolean answered, Map<String, String> fields)
            implements Serializable {}

    /** Keeps the posted fields for the page that they were sent from. */
    public static void keep(HttpServletRequest request) {
        keep(request, false);
    }

    private static void keep(HttpServletRequest request, boolean answered) {
        Optional<String> owner = FormOwnerTokenHandler.ownerOf(request);
        Map<String, String> fields = new HashMap<>();
        request.getParameterMap().forEach((name, values) -> fields.put(name, values[0]));
        fields.keySet().removeAll(SECRET_FIELDS);
        if (owner.isEmpty() || fields.isEmpty()) {
            return;
        }
        HttpSession session = request.getSession();
        List<Draft> kept = SessionAttributes.ofType(session, Draft.class).values().stream()
                .sorted(comparing(Draft::number))
                .toList();
        if (kept.size() >= MOST_KEPT) {
            session.removeAttribute(nameOf(kept.get(0).page()));
        }
        long number = kept.isEmpty() ? 0 : kept.get(kept.size() - 1).number() + 1;
        put(session, new Draft(owner.get(), CurrentRequest.page(request), number, answered, fields));
    }

    /** Returns the owner's drafts that wait for a sign-in, oldest first. */
    static List<Draft> of(Actor owner, @Nullable HttpSession session) {
        return SessionAttributes.ofType(session, Draft.class).values().stream()
                .filter(draft -> !draft.answered() && draft.owner().equals(FormOwnerTokenHandler.markOf(owner)))
                .sorted(comparing(Draft::number))
                .toList();
    }

    static void put(HttpSession session, Draft draft) {
        session.setAttribute(nameOf(draft.page()), draft);
    }

    private static String nameOf(String page) {
        return ATTRIBUTE_PREFIX + page.replaceFirst("\\?.*", "");
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    /** The form controls prefer {@code draft} to their own values. */
    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        if (page == null || request.getUserPrincipal() == null || CurrentRequest.isHtmx(request)) {
            return;
        }
        String name = nameOf(CurrentRequest.page(request));
        if (request.getMethod().equals("POST")) {
            WebUtils.setSessionAttribute(request, name, null);
            if (page.isReference()) {
                keep(request, true);
            }
        } else if (page.isReference()
                && WebUtils.getSessionAttribute(request, name) instanceof Draft draft
                && (!draft.answered() || request.getParameter(PARAMETER) != null)) {
            put(request.getSession(), new Draft(draft.owner(), draft.page(), draft.number(), true, draft.fields()));
            page.addObject("draft", draft.fields());
        }
    }
}
