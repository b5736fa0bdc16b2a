package hu.kapcsolat.portal.layout;

import hu.kapcsolat.customer.messaging.ConnectedChannels;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.identity.session.FormDrafts;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.platform.web.LanguageResolver;
import hu.kapcsolat.portal.legal.LegalTexts;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UrlPathHelper;

/** Puts the {@link PageFrame} on the request rather than in the model, so that error pages have it too. */
@Component
@ConditionalOnWebApplication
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
    private final BrandAssets assets;
    private final LegalTexts legal;
    private final Offering offering;

    PageFrameInterceptor(
            Settings settings,
            @Value("${kapcsolat.demo:false}") boolean demo,
            ConnectedChannels channels,
            BrandAssets assets,
            LegalTexts legal,
            Offering offering) {
        this.settings = settings;
        this.demo = demo;
        this.channels = channels;
        this.assets = assets;
        this.legal = legal;
        this.offering = offering;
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
                        assets,
                        legal.shown().stream().map(Names::code).toList(),
                        offering,
                        settings.today(),
                        demo,
                        request.getUserPrincipal() != null,
                        request.isUserInRole(Roles.STAFF)
                                && (failed || path.startsWith("/staff") || !request.isUserInRole(Roles.VIEWER)),
                        request::isUserInRole,
                        posted,
                        path,
                        TABS.getOrDefault(section, section),
                        SIBLINGS.stream()
                                .filter(paths -> paths.contains(path))
                                .flatMap(List::stream)
                                .filter(offering::has)
                                .toList(),
                        channels.all().size() == 1 ? Names.code(channels.all().get(0)) : "both",
                        address.build().toUriString(),
                        address.replaceQueryParam(LanguageResolver.PARAMETER, other)
                                .build()
                                .toUriString()));
        // The path is read as the router read it, so that no other spelling reaches what is switched off.
        if (!failed && !offering.has(UrlPathHelper.defaultInstance.getLookupPathForRequest(request))) {
            throw new NotFoundException();
        }
        return true;
    }
}
