package hu.kapcsolat.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.util.StringUtils;

/** A path that takes file uploads, and so may get a large request from somebody with the role. A feature declares one as a bean. */
public record UploadRoute(String path, String role, int mostMegabytes) {

    public boolean matches(HttpServletRequest request) {
        return StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")
                && PathPatternRequestMatcher.pathPattern(path).matches(request);
    }
}
