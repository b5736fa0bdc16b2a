package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;

/** One step in a request's history. */
record RequestEvent(Instant time, RequestEventType step, BilingualText words) {

    public Phrase heading() {
        return Phrase.of("step", step);
    }

    public Phrase text() {
        return words.phrase();
    }
}
