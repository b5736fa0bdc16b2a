package hu.kapcsolat.customer.directory;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.platform.NotFoundException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Gives controllers their {@link CustomerScope}, and pages the same as {@code scope}. Only a staff route can name a
 * customer.
 */
@Component
class CustomerScopeResolver implements HandlerMethodArgumentResolver, WebMvcConfigurer {
    private final CustomerRepository customers;

    CustomerScopeResolver(CustomerRepository customers) {
        this.customers = customers;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == CustomerScope.class;
    }

    @Override
    public CustomerScope resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer page,
            NativeWebRequest web,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = requireNonNull(web.getNativeRequest(HttpServletRequest.class));
        CustomerScope scope;
        if (String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE))
                .startsWith(CustomerScope.STAFF)) {
            Object named = ((Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE))
                    .get("customerId");
            Customer caller = CustomerId.parse(String.valueOf(named))
                    .flatMap(customers::find)
                    .orElseThrow(NotFoundException::new);
            request.setAttribute("caller", caller);
            scope = new CustomerScope(caller.id(), true);
        } else {
            scope = new CustomerScope(
                    ((Subscriber) requireNonNull(((Authentication) request.getUserPrincipal()).getPrincipal()))
                            .customerId(),
                    false);
        }
        request.setAttribute("scope", scope);
        return scope;
    }
}
