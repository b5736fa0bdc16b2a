package hu.kapcsolat.staff;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.customer.Customers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Records every page that staff open, under the customer that it shows, so that no new page can be left out. */
@Component
class LookUps implements HandlerInterceptor, WebMvcConfigurer {
    private final Audit audit;
    private final Customers customers;

    LookUps(Audit audit, Customers customers) {
        this.audit = audit;
        this.customers = customers;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (staff(request) instanceof Staff.Viewer viewer
                && !request.getRequestURI().startsWith("/staff")) {
            request.setAttribute("viewed", customers.one(viewer.customerId()));
        }
        return true;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        // A job's page asks again every two seconds, and shows nobody's data.
        if (staff(request) == null
                || !request.getMethod().equals("GET")
                || request.getRequestURI().startsWith("/staff/admin/jobs/")) {
            return;
        }
        Object shown = page != null && page.getModel().containsKey("customer")
                ? page.getModel().get("customer")
                : request.getAttribute("viewed");
        audit.record(
                Action.LOOKED_UP,
                shown instanceof Customer customer ? customer.id() : namedInPath(request),
                request.getRequestURI());
    }

    private static @Nullable String namedInPath(HttpServletRequest request) {
        return request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                ? (String) variables.get("customerId")
                : null;
    }

    private static @Nullable Staff staff(HttpServletRequest request) {
        return request.getUserPrincipal() instanceof Authentication signIn
                        && signIn.getPrincipal() instanceof Staff member
                ? member
                : null;
    }
}
