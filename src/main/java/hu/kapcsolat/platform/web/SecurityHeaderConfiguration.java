package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.settings.PublicAddress;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;

/** Puts the browser's policies on every response: pages, files, the API and errors. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class SecurityHeaderConfiguration {

    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
            "Referrer-Policy", "same-origin",
            "Cross-Origin-Opener-Policy", "same-origin",
            "X-Content-Type-Options", "nosniff");

    /** It runs again for an error page, because a failure resets the response. */
    @Bean
    FilterRegistrationBean<Filter> securityHeaders() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            HEADERS.forEach(((HttpServletResponse) response)::setHeader);
            chain.doFilter(request, response);
        });
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ERROR);
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    /** Tomcat answers a malformed request by itself, without any filter. */
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> securityHeadersOfTomcat() {
        return tomcat -> tomcat.addEngineValves(new ValveBase(true) {
            @Override
            public void invoke(Request request, Response response) throws IOException, ServletException {
                HEADERS.forEach(response::setHeader);
                getNext().invoke(request, response);
            }
        });
    }

    @Bean
    FilterRegistrationBean<HostCookieFilter> hostCookies(PublicAddress portal) {
        FilterRegistrationBean<HostCookieFilter> registration = new FilterRegistrationBean<>(new HostCookieFilter());
        registration.setEnabled(portal.isHttps());
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ERROR);
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 1);
        return registration;
    }
}
