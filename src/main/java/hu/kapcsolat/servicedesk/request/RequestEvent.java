package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;

record RequestEvent(Instant time, RequestEventType step, Phrase text) {
    public Phrase heading() {
        return Phrase.of("step", step);
    }
}
