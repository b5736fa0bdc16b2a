package hu.kapcsolat.identity.session;

import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.ratelimit.Lockout;
import hu.kapcsolat.platform.web.Download;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Counts each {@link Download} against whoever is signed in. */
@Component
class DownloadLimiter implements HandlerInterceptor, WebMvcConfigurer {

    private static final AttemptLimit DOWNLOADS = AttemptLimit.within(Duration.ofHours(1), "downloads", 120);

    private final AttemptLimiter attempts;

    DownloadLimiter(AttemptLimiter attempts) {
        this.attempts = attempts;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        if (!(handler instanceof HandlerMethod method && method.hasMethodAnnotation(Download.class))) {
            return true;
        }
        Optional<Lockout> lockout =
                attempts.claim(DOWNLOADS, AuditTrail.currentActor().actorName());
        if (lockout.isPresent()) {
            response.setHeader(
                    HttpHeaders.RETRY_AFTER, Long.toString(60 * lockout.get().minutes()));
            response.sendError(HttpStatus.TOO_MANY_REQUESTS.value());
        }
        return lockout.isEmpty();
    }
}
