package hu.kapcsolat.loyalty.daily;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.job.FailureIsolator;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Visits every customer once a day. Each chunk commits with the round's position, so nodes share the work and none repeats it. */
@Component
public class DailyRound {
    private final DailyRoundRepository rounds;
    private final CustomerRepository customers;
    private final CardService cards;
    private final ReminderSender reminders;
    private final FailureIsolator failures;
    private final Today today;
    private final TransactionRunner transactions;
    private final ApplicationEventPublisher events;

    DailyRound(
            DailyRoundRepository rounds,
            CustomerRepository customers,
            CardService cards,
            ReminderSender reminders,
            FailureIsolator failures,
            Today today,
            TransactionRunner transactions,
            ApplicationEventPublisher events) {
        this.rounds = rounds;
        this.customers = customers;
        this.cards = cards;
        this.reminders = reminders;
        this.failures = failures;
        this.today = today;
        this.transactions = transactions;
        this.events = events;
    }

    public void run() {
        LocalDate day = today.date();
        boolean more = !customers.isEmpty();
        while (more) {
            more = transactions.bulk(() -> visitNextChunk(day));
        }
    }

    /** Returns false once the day's round is finished. */
    private boolean visitNextChunk(LocalDate day) {
        DailyRoundRepository.Position position = rounds.lock(day);
        if (position.finished()) {
            return false;
        }
        CustomerIds chunk = customers.chunkAfter(position.doneThrough());
        if (chunk.isEmpty()) {
            rounds.finish(day);
            return false;
        }
        rounds.advance(day, chunk.last());
        // A whole chunk keeps its range, which is quicker to read. Parts of it are tried only after a failure.
        failures.process(
                "The daily round",
                chunk.toList(),
                ids -> visit(ids.size() == chunk.size() ? chunk : CustomerIds.of(ids), day));
        return true;
    }

    private void visit(CustomerIds ids, LocalDate day) {
        renewCards(ids, day);
        reminders.sendDue(customers.withSamePeople(ids), day);
        events.publishEvent(
                new DailyChunkEvent(ids, day, rounds.findLastFinishedBefore(day).orElse(day)));
    }

    private void renewCards(CustomerIds chunk, LocalDate day) {
        CustomerIds holders = cards.runningOut(chunk, day);
        if (!holders.isEmpty()) {
            CustomerIds ids = customers.lockGroups(holders);
            cards.bringUpToDate(ids, day);
        }
    }
}
