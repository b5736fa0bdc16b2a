package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.concurrent.BusyException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Gives our exceptions their HTTP status, so that rules and repositories need not know about HTTP. */
@ControllerAdvice
class ErrorStatusAdvice {

    @ExceptionHandler(NotFoundException.class)
    void notFound(HttpServletResponse response) throws IOException {
        response.sendError(HttpServletResponse.SC_NOT_FOUND);
    }

    @ExceptionHandler(BusyException.class)
    void busy(HttpServletResponse response) throws IOException {
        response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    }
}
