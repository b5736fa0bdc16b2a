package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.identity.staff.CurrentAgent;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

/** Keeps what has happened to each request. */
@Component
class RequestHistory {

    private static final Duration REPEAT_WITHIN = Duration.ofMinutes(1);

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

    /** Whether the same has happened since that moment, whatever came after it. */
    boolean hasSince(ServiceRequest request, Instant since, RequestEventType step, Phrase text) {
        BilingualText words = translator.inBothLanguages(text);
        return of(request).stream()
                .anyMatch(event -> event.step() == step
                        && event.time().isAfter(since)
                        && event.words().equals(words));
    }

    /** Returns the request's events, oldest first. */
    List<RequestEvent> of(ServiceRequest request) {
        return events.findAll(request.reference());
    }

    /** Whether the same has just happened, as it has after a second press of the button. */
    boolean endsWith(ServiceRequest request, Instant now, RequestEventType step, Phrase text) {
        List<RequestEvent> history = of(request);
        RequestEvent last = history.get(history.size() - 1);
        return last.step() == step
                && last.time().plus(REPEAT_WITHIN).isAfter(now)
                && last.words().equals(translator.inBothLanguages(text));
    }
}
