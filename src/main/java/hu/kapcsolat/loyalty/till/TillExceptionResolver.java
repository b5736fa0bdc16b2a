package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.platform.concurrent.BusyException;
import hu.kapcsolat.platform.database.SqlFailures;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.platform.web.JsonResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponse;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import tools.jackson.core.JacksonException;

/** Whatever goes wrong under {@code /api} is answered as a problem, and never quotes the request. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class TillExceptionResolver implements HandlerExceptionResolver {
    private static final Logger LOG = LoggerFactory.getLogger(TillExceptionResolver.class);

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        // A filter answers while the database is away.
        if (!CurrentRequest.isApi(request) || SqlFailures.isUnavailable(failure)) {
            return null;
        }
        if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        try {
            replyTo(failure).writeTo(response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ModelAndView();
    }

    private static JsonResponse replyTo(Exception failure) {
        if (failure instanceof TillRequestException refused) {
            return refused.reply;
        }
        if (failure instanceof HttpMessageNotReadableException) {
            String field = failure.getCause() instanceof JacksonException json
                            && !json.getPath().isEmpty()
                    ? json.getPath().get(0).getPropertyName()
                    : null;
            return JsonResponse.invalid(
                    field == null
                            ? "The body must be a JSON object."
                            : "The field " + field + " is unknown, or has the wrong type.");
        }
        if (failure instanceof TypeMismatchException mismatch) {
            return JsonResponse.invalid(mismatch.getPropertyName() + " has the wrong type.");
        }
        if (failure instanceof BusyException) {
            return JsonResponse.problem(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "service_unavailable",
                    "Send the request again, with the same Idempotency-Key.");
        }
        if (failure instanceof ErrorResponse known) {
            return problemOf(known.getStatusCode().value());
        }
        LOG.error("A till request failed", failure);
        return JsonResponse.problem(
                HttpStatus.INTERNAL_SERVER_ERROR, "failed", "Send the request again, with the same Idempotency-Key.");
    }

    static JsonResponse problemOf(int code) {
        HttpStatus status = HttpStatus.valueOf(code);
        return JsonResponse.problem(
                status, Names.code(status), "See /api/v1/openapi.json for the routes, methods and media types.");
    }
}
