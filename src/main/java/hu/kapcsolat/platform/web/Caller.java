package hu.kapcsolat.platform.web;

import java.util.Optional;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Where the current request comes from. Forwarded headers have been applied only for the configured proxies. */
public final class Caller {
    private Caller() {}

    public static Optional<String> address() {
        return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                ? Optional.of(current.getRequest().getRemoteAddr())
                : Optional.empty();
    }
}
