package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The finding of the day on which the work was done. It is null while the request is open. */
record Completion(@Nullable LocalDate doneOn) {

    static Completion of(ServiceRequest request) {
        return request.findings().as(Completion.class);
    }

    static Form form(LocalDate earliest, LocalDate today) {
        return Form.of(Field.date("done_on", earliest, today).showing(today));
    }

    /** Counts the late days up to the day that it was done on, or else up to today. */
    static long daysLate(ServiceRequest request, LocalDate today) {
        return request.deadline().daysLateOn(requireNonNullElse(of(request).doneOn, today));
    }
}
