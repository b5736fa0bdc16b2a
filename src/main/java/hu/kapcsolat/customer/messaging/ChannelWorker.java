package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.delivery.DeliveryException;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.problem.ProblemList;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends one channel's due messages in turn. If one message fails, it waits and the rest go on. If the channel fails,
 * all wait, and none is lost.
 */
final class ChannelWorker {
    private static final Logger LOG = LoggerFactory.getLogger(ChannelWorker.class);

    /** The queue is read again after this many, so that a new code does not wait behind a long run of reminders. */
    private static final int BATCH = 20;

    private static final int MOST_REFUSALS = 5;

    /** At an hour apart, this is about five days. */
    private static final int MOST_TRIES = 125;

    private static final Duration LONGEST_WAIT = Duration.ofHours(1);
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    private final Carrier carrier;
    private final MessageQueueRepository queue;
    private final Clock clock;
    private final MessageRouter router;
    private final ProblemList problems;
    private Instant pausedUntil = Instant.MIN;
    private Duration nextPause = FIRST_PAUSE;
    private @Nullable String lastTrouble;

    ChannelWorker(
            Carrier carrier, MessageQueueRepository queue, Clock clock, MessageRouter router, ProblemList problems) {
        this.carrier = carrier;
        this.queue = queue;
        this.clock = clock;
        this.router = router;
        this.problems = problems;
    }

    synchronized void sendDue() {
        if (clock.instant().isBefore(pausedUntil)) {
            return;
        }
        try {
            carrier.stayConnected();
            for (List<QueuedMessage> due = findDue(); !due.isEmpty(); due = findDue()) {
                for (QueuedMessage message : due) {
                    send(message);
                }
            }
            problems.clear(source());
        } catch (DeliveryException trouble) {
            pause(trouble);
        } finally {
            carrier.rest();
        }
    }

    private List<QueuedMessage> findDue() {
        Instant now = clock.instant();
        return queue.findDue(carrier.channel(), Priority.allowed(carrier.channel(), now), now, BATCH);
    }

    /** It throws only what stops the whole channel. */
    private void send(QueuedMessage message) throws DeliveryException {
        if (message.validityAt(clock.instant())
                .filter(left -> left.toSeconds() <= 0)
                .isPresent()) {
            queue.delete(message.id());
            LOG.warn("Message {} is dropped, because its code has expired.", message.id());
            return;
        }
        if (message.isStaleAt(clock.instant())) {
            queue.delete(message.id());
            return;
        }
        carrier.connect();
        if (!queue.claim(message, nextTry(message, Duration.ofMinutes(1)))) {
            return;
        }
        Optional<String> address = router.route(message);
        if (address.isEmpty()) {
            return;
        }
        try {
            carrier.send(message, address.get());
            queue.delete(message.id());
            nextPause = FIRST_PAUSE;
            lastTrouble = null;
        } catch (DeliveryException failure) {
            settle(message, failure);
        }
    }

    private void settle(QueuedMessage message, DeliveryException failure) throws DeliveryException {
        switch (failure.fault()) {
            case RECIPIENT -> {
                queue.delete(message.id());
                LOG.warn("Message {} to {} is dropped. {}", message.id(), message.about(), failure.getMessage());
            }
            case REFUSED, DEFERRED -> {
                int refusals =
                        message.attempts().refusals() + (failure.fault() == DeliveryException.Fault.REFUSED ? 1 : 0);
                boolean hopeless =
                        refusals >= MOST_REFUSALS || message.attempts().tries() >= MOST_TRIES;
                queue.reschedule(message.id(), hopeless ? null : nextTry(message, Duration.ofMinutes(1)), refusals);
                LOG.warn(
                        "Message {} to {} {}. {}",
                        message.id(),
                        message.about(),
                        hopeless ? "is set aside" : "stays queued",
                        failure.getMessage());
            }
            case THROTTLED -> {
                queue.release(message.id());
                throw failure;
            }
            case CHANNEL -> {
                // It steps back a little, in case it is this very message that breaks the link.
                queue.reschedule(
                        message.id(),
                        nextTry(message, FIRST_PAUSE),
                        message.attempts().refusals());
                throw failure;
            }
        }
    }

    private Instant nextTry(QueuedMessage message, Duration unit) {
        long tries = message.attempts().tries() + 1L;
        return clock.instant().plus(Collections.min(List.of(unit.multipliedBy(tries * tries), LONGEST_WAIT)));
    }

    private void pause(DeliveryException trouble) {
        pausedUntil = clock.instant().plus(nextPause);
        nextPause = Collections.min(List.of(nextPause.multipliedBy(2), LONGEST_PAUSE));
        if (trouble.fault() != DeliveryException.Fault.THROTTLED
                && !Objects.equals(trouble.getMessage(), lastTrouble)) {
            LOG.warn("Messages stay queued. {}", trouble.getMessage());
            lastTrouble = trouble.getMessage();
        }
        if (trouble.fault() != DeliveryException.Fault.THROTTLED) {
            problems.raise(
                    source(),
                    Phrase.of("problem.channel", carrier.channel(), String.valueOf(trouble.getMessage())),
                    null);
        }
    }

    private String source() {
        return "channel " + carrier.channel();
    }
}
