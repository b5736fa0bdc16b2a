package hu.kapcsolat.identity.session;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.security.web.firewall.RequestRejectedException;

/** Names a browser well enough for its owner to know it. Nothing of the header itself is kept. */
public final class UserAgents {
    /** The order matters, because each browser also claims to be those after it. */
    private static final List<String> BROWSERS = List.of(
            "Edg=Edge",
            "SamsungBrowser=Samsung Internet",
            "Firefox=Firefox",
            "Chrome=Chrome",
            "CriOS=Chrome",
            "Safari=Safari");

    private static final List<String> SYSTEMS =
            List.of("Android=Android", "iPhone=iPhone", "iPad=iPad", "Windows=Windows", "Mac OS=Mac", "Linux=Linux");

    private UserAgents() {}

    /** The firewall refuses a header when it is read, and some phones put letters in this one that it does not allow. */
    public static String describe(HttpServletRequest request) {
        try {
            return describe(requireNonNullElse(request.getHeader(HttpHeaders.USER_AGENT), ""));
        } catch (RequestRejectedException unreadable) {
            return "";
        }
    }

    private static String describe(String userAgent) {
        return Stream.of(BROWSERS, SYSTEMS)
                .flatMap(marks -> marks.stream()
                        .map(mark -> mark.split("=", -1))
                        .filter(mark -> userAgent.contains(mark[0]))
                        .limit(1))
                .map(mark -> mark[1])
                .collect(joining(", "));
    }
}
