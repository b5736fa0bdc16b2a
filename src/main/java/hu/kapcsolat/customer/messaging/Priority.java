package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.platform.time.Today;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;

/** The order in which queued messages go. The rank is stored. */
enum Priority {
    CODE(0),
    /** It answers an SMS. */
    ANSWER(1),
    /** It confirms what the customer has just done in the portal. */
    REPLY(2),
    NOTICE(3),
    REMINDER(4);

    private static final LocalTime MORNING = LocalTime.of(8, 0);
    private static final LocalTime EVENING = LocalTime.of(21, 0);

    final int rank;

    Priority(int rank) {
        this.rank = rank;
    }

    static Priority ofRank(int rank) {
        return Arrays.stream(values())
                .filter(priority -> priority.rank == rank)
                .findFirst()
                .orElseThrow();
    }

    /** At night, an SMS goes only to somebody who is waiting for it. */
    static List<Priority> allowed(Channel channel, Instant now) {
        LocalTime time = LocalTime.ofInstant(now, Today.ZONE);
        boolean night = time.isBefore(MORNING) || !time.isBefore(EVENING);
        return channel == Channel.SMS && night ? List.of(CODE, ANSWER) : List.of(values());
    }
}
