package hu.kapcsolat.identity.session;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.audit.Actor;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRequestHandler;
import org.springframework.security.web.csrf.XorCsrfTokenRequestAttributeHandler;
import org.springframework.security.web.util.matcher.RequestMatcher;

/**
 * Marks a form's CSRF token with whom the form is shown to, and refuses it once somebody else is signed in.
 *
 * <p>The pages that need no sign-in take anybody's token, so that a sign-in form left open in another tab still works.
 */
public final class FormOwnerTokenHandler implements CsrfTokenRequestHandler {
    /** The request attribute that tells the error page why the form was refused. */
    public static final String REFUSED = "shownToAnother";

    private static final String OWNER = FormOwnerTokenHandler.class.getName();

    private final CsrfTokenRequestHandler masking = new XorCsrfTokenRequestAttributeHandler();
    private final RequestMatcher publicPages;

    public FormOwnerTokenHandler(RequestMatcher publicPages) {
        this.publicPages = publicPages;
    }

    /** Returns the mark of whom the posted form was shown to. */
    static Optional<String> ownerOf(HttpServletRequest request) {
        return Optional.ofNullable((String) request.getAttribute(OWNER));
    }

    static String markOf(Actor actor) {
        return Tokens.hash(actor.actorName()).substring(0, 16);
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, Supplier<CsrfToken> token) {
        masking.handle(request, response, token);
        CsrfToken marked = new MarkedToken((CsrfToken) request.getAttribute(CsrfToken.class.getName()));
        request.setAttribute(CsrfToken.class.getName(), marked);
        request.setAttribute("_csrf", marked);
    }

    @Override
    public @Nullable String resolveCsrfTokenValue(HttpServletRequest request, CsrfToken token) {
        String[] sent = requireNonNullElse(CsrfTokenRequestHandler.super.resolveCsrfTokenValue(request, token), "")
                .split("\\.", 2);
        String owner = sent.length == 2 ? sent[1] : null;
        request.setAttribute(OWNER, owner);

        if (!publicPages.matches(request)
                && currentMark().filter(mark -> !mark.equals(owner)).isPresent()) {
            request.setAttribute(REFUSED, owner != null);
            return null;
        }
        return masking.resolveCsrfTokenValue(
                new HttpServletRequestWrapper(request) {
                    @Override
                    public String getHeader(String name) {
                        return sent[0];
                    }
                },
                token);
    }

    private static Optional<String> currentMark() {
        Authentication signIn = SecurityContextHolder.getContext().getAuthentication();
        return signIn != null && signIn.getPrincipal() instanceof Actor actor
                ? Optional.of(markOf(actor))
                : Optional.empty();
    }

    /** It is public so that templates can read it. */
    public record MarkedToken(CsrfToken plain) implements CsrfToken {
        @Override
        public String getHeaderName() {
            return plain.getHeaderName();
        }

        @Override
        public String getParameterName() {
            return plain.getParameterName();
        }

        @Override
        public String getToken() {
            return plain.getToken() + currentMark().map(mark -> "." + mark).orElse("");
        }
    }
}
