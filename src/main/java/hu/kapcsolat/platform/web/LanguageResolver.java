package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.i18n.Translator;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.util.WebUtils;

/**
 * Picks the reader's language: the one that they switched to with {@code ?lang=}, else their browser's, else Hungarian.
 */
@Component("localeResolver")
public class LanguageResolver extends AcceptHeaderLocaleResolver implements HandlerInterceptor {
    public static final String PARAMETER = "lang";
    private static final String COOKIE = "kapcsolat-language";

    private final ApplicationEventPublisher events;

    LanguageResolver(ApplicationEventPublisher events) {
        this.events = events;
        setSupportedLocales(Translator.LANGUAGES);
        setDefaultLocale(Translator.HUNGARIAN);
    }

    @Override
    public Locale resolveLocale(HttpServletRequest request) {
        Cookie remembered = WebUtils.getCookie(request, COOKIE);
        return named(request.getParameter(PARAMETER))
                .or(() -> named(remembered == null ? null : remembered.getValue()))
                .orElseGet(() -> super.resolveLocale(request));
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        named(request.getParameter(PARAMETER))
                .ifPresent(chosen -> response.addHeader(
                        HttpHeaders.SET_COOKIE,
                        ResponseCookie.from(COOKIE, chosen.getLanguage())
                                .path("/")
                                .maxAge(Duration.ofDays(365))
                                .httpOnly(true)
                                .secure(request.isSecure())
                                .sameSite("Lax")
                                .build()
                                .toString()));
        named(request.getParameter(PARAMETER))
                .ifPresent(chosen -> events.publishEvent(new LanguageChosenEvent(request.getUserPrincipal(), chosen)));
        return true;
    }

    private static Optional<Locale> named(@Nullable String code) {
        return Translator.LANGUAGES.stream()
                .filter(language -> language.getLanguage().equals(code))
                .findFirst();
    }
}
