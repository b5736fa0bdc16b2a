package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.identity.staff.CurrentAgent;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

/** Keeps what has happened to each request. */
@Component
class RequestHistory {

    private final RequestEventRepository events;
    private final Translator translator;

    RequestHistory(RequestEventRepository events, Translator translator) {
        this.events = events;
        this.translator = translator;
    }

    void add(ServiceRequest request, Instant time, RequestEventType step, Phrase text) {
        events.add(
                request.reference(),
                new RequestEvent(
                        time,
                        step,
                        translator.inBothLanguages(text),
                        CurrentAgent.login().orElse(null)));
    }

    /** Returns the request's events, oldest first. */
    List<RequestEvent> of(ServiceRequest request) {
        return events.findAll(request.reference());
    }
}
