package hu.kapcsolat.platform.form;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;

/** Puts the handlers that are marked {@link Once} through the {@link ConfirmationService}. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@Primary
class OnceConfiguration implements WebMvcRegistrations {

    private final ConfirmationService confirmations;

    OnceConfiguration(ConfirmationService confirmations) {
        this.confirmations = confirmations;
    }

    @Override
    public RequestMappingHandlerAdapter getRequestMappingHandlerAdapter() {
        return new RequestMappingHandlerAdapter() {
            @Override
            protected ServletInvocableHandlerMethod createInvocableHandlerMethod(HandlerMethod handler) {
                return handler.hasMethodAnnotation(Once.class)
                        ? new OnceHandler(handler)
                        : super.createInvocableHandlerMethod(handler);
            }
        };
    }

    private final class OnceHandler extends ServletInvocableHandlerMethod {

        OnceHandler(HandlerMethod handler) {
            super(handler);
        }

        @Override
        protected Object doInvoke(@Nullable Object... arguments) {
            return confirmations.once(() -> (ModelAndView)
                    requireNonNull(ReflectionUtils.invokeMethod(getBridgedMethod(), getBean(), arguments)));
        }
    }
}
