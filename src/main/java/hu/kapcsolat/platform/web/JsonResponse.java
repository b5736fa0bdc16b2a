package hu.kapcsolat.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.json.JsonMapper;

/**
 * An API response: JSON, or an RFC 9457 problem. It is text already, so that a repeated request gets the very same
 * bytes.
 */
public record JsonResponse(int status, String body) {
    private static final JsonMapper JSON = JsonMapper.shared();

    public static JsonResponse of(HttpStatus status, Object body) {
        return new JsonResponse(status.value(), JSON.writeValueAsString(body));
    }

    /** Clients act on the code, which is also the end of the problem's type. */
    public static JsonResponse problem(HttpStatus status, String code, String detail) {
        return of(
                status,
                new Problem("urn:kapcsolat:problem:" + code, status.getReasonPhrase(), status.value(), detail, code));
    }

    public static JsonResponse invalid(String detail) {
        return problem(HttpStatus.BAD_REQUEST, "invalid_request", detail);
    }

    public record Problem(String type, String title, int status, String detail, String code) {}

    MediaType type() {
        return new MediaType(status < 400 ? MediaType.APPLICATION_JSON : MediaType.APPLICATION_PROBLEM_JSON, UTF_8);
    }

    public ResponseEntity<String> entity() {
        return ResponseEntity.status(status).contentType(type()).body(body);
    }

    public void writeTo(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        response.setContentType(type().toString());
        response.getWriter().write(body);
    }
}
