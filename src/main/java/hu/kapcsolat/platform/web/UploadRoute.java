package hu.kapcsolat.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.util.StringUtils;

/** A path that takes file uploads, and so may get a large request. A feature declares one as a bean. */
public record UploadRoute(String path) {

    public boolean matches(HttpServletRequest request) {
        return request.getRequestURI().equals(path)
                && StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/");
    }
}
