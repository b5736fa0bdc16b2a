package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One step in a request's history. {@code agent} is the login of the member of staff who took it, if one did. */
record RequestEvent(
        Instant time,
        RequestEventType step,
        BilingualText words,
        @Nullable String agent) {

    public Phrase heading() {
        return Phrase.of("step", step);
    }

    public Phrase text() {
        return words.phrase();
    }
}
