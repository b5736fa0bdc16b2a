package hu.kapcsolat.portal.layout;

import hu.kapcsolat.customer.messaging.ConnectedChannels;
import hu.kapcsolat.identity.session.FormDrafts;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.platform.web.LanguageResolver;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.util.UriComponentsBuilder;

/** Puts the {@link PageFrame} on the request rather than in the model, so that error pages have it too. */
@Component
class PageFrameInterceptor implements HandlerInterceptor, WebMvcConfigurer {
    /** These pages have no tab of their own, so each marks the tab that it is reached through. */
    private static final Map<String, String> TABS = Map.of(
            "cards", "points", "bills", "services", "bundles", "services", "requests", "services", "unify", "account");

    /** The main pages under each tab that has several. */
    private static final List<List<String>> SIBLINGS = List.of(
            List.of("/points", "/points/scores", "/cards"), List.of("/services", "/bills", "/bundles", "/requests"));

    private final Settings settings;
    private final boolean demo;
    private final ConnectedChannels channels;

    PageFrameInterceptor(
            Settings settings, @Value("${kapcsolat.demo:false}") boolean demo, ConnectedChannels channels) {
        this.settings = settings;
        this.demo = demo;
        this.channels = channels;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (!(handler instanceof HandlerMethod)) {
            return true;
        }
        response.addHeader(HttpHeaders.VARY, "HX-Request");
        boolean failed = request.getDispatcherType() == DispatcherType.ERROR;
        boolean posted = request.getMethod().equals("POST");
        String path = failed ? "/" : request.getRequestURI();
        String other = RequestContextUtils.getLocale(request).equals(Translator.HUNGARIAN) ? "en" : "hu";
        UriComponentsBuilder address =
                UriComponentsBuilder.fromUriString(failed && !posted ? "/" : CurrentRequest.page(request));
        if (posted && request.getUserPrincipal() != null) {
            address.replaceQueryParam(FormDrafts.PARAMETER, "kept");
        }
        String section = failed ? "error" : path.replaceFirst("^/((staff/(?!customers))?[^/]*).*", "$1");
        request.setAttribute(
                "frame",
                new PageFrame(
                        settings.operator(),
                        settings.today(),
                        demo,
                        request.getUserPrincipal() != null,
                        request.isUserInRole(Roles.AGENT) && (failed || path.startsWith("/staff")),
                        request.isUserInRole(Roles.ADMINISTRATOR),
                        posted,
                        path,
                        TABS.getOrDefault(section, section),
                        SIBLINGS.stream()
                                .filter(paths -> paths.contains(path))
                                .findFirst()
                                .orElse(List.of()),
                        channels.all().size() == 1 ? Names.code(channels.all().get(0)) : "both",
                        address.build().toUriString(),
                        address.replaceQueryParam(LanguageResolver.PARAMETER, other)
                                .build()
                                .toUriString()));
        return true;
    }
}
