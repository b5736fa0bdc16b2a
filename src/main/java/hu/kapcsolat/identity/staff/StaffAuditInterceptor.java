package hu.kapcsolat.identity.staff;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.FormPage;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
class StaffAuditInterceptor implements HandlerInterceptor, WebMvcConfigurer {
    private final AuditTrail audit;
    private final CustomerRepository customers;

    StaffAuditInterceptor(AuditTrail audit, CustomerRepository customers) {
        this.audit = audit;
        this.customers = customers;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (staff(request) instanceof StaffPrincipal.Viewer viewer
                && !request.getRequestURI().startsWith("/staff")) {
            request.setAttribute("viewed", customers.get(viewer.customerId()));
        }
        return true;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        // A job's page asks again every two seconds, and shows nobody's data.
        if (staff(request) == null
                || !showsData(request, page)
                || request.getRequestURI().startsWith("/staff/admin/jobs/")) {
            return;
        }
        shownIds(request, page == null ? Map.of() : page.getModel())
                .forEach(id -> audit.record(SignInAuditActions.LOOKED_UP, id, request.getRequestURI()));
    }

    /**
     * Whether the request shows data. A review page counts too, though it comes by POST, because nothing else records
     * it.
     */
    private static boolean showsData(HttpServletRequest request, @Nullable ModelAndView page) {
        return request.getMethod().equals("GET")
                || (page != null && page.getModel().containsKey(FormPage.REVIEWED));
    }

    /** Returns the customers that the page shows, or a single null if it is about none. */
    private static List<@Nullable CustomerId> shownIds(HttpServletRequest request, Map<String, Object> model) {
        Object shown = model.getOrDefault("customers", model.getOrDefault("customer", request.getAttribute("viewed")));
        List<@Nullable CustomerId> ids = new ArrayList<>();
        (shown instanceof List<?> several ? several.stream() : Stream.ofNullable(shown))
                .filter(Customer.class::isInstance)
                .forEach(one -> ids.add(((Customer) one).id()));
        if (ids.isEmpty()) {
            ids.add(namedInPath(request));
        }
        return ids;
    }

    private static @Nullable CustomerId namedInPath(HttpServletRequest request) {
        if (request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                && variables.get("customerId") instanceof String id) {
            return new CustomerId(id);
        }
        return null;
    }

    private static @Nullable StaffPrincipal staff(HttpServletRequest request) {
        return request.getUserPrincipal() instanceof Authentication signIn
                        && signIn.getPrincipal() instanceof StaffPrincipal member
                ? member
                : null;
    }
}
