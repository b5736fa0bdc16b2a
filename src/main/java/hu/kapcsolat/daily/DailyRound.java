package hu.kapcsolat.daily;

import hu.kapcsolat.card.Cards;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.ledger.Lots;
import hu.kapcsolat.level.Forecast;
import hu.kapcsolat.level.Forecasts;
import hu.kapcsolat.level.Level;
import hu.kapcsolat.level.LevelSpells;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.notification.Mailer;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.database.Transactions;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Visits every customer once a day. Each chunk commits with the round's position, so nodes share the work and none repeats it. */
@Component
public class DailyRound {
    private final RoundRepository rounds;
    private final Customers customers;
    private final Portfolios portfolios;
    private final LevelSpells levelSpells;
    private final Forecasts forecasts;
    private final Ledger ledger;
    private final Cards cards;
    private final Mailer mailer;
    private final Today today;
    private final Transactions transactions;
    private final ApplicationEventPublisher events;

    DailyRound(
            RoundRepository rounds,
            Customers customers,
            Portfolios portfolios,
            LevelSpells levelSpells,
            Forecasts forecasts,
            Ledger ledger,
            Cards cards,
            Mailer mailer,
            Today today,
            Transactions transactions,
            ApplicationEventPublisher events) {
        this.rounds = rounds;
        this.customers = customers;
        this.portfolios = portfolios;
        this.levelSpells = levelSpells;
        this.forecasts = forecasts;
        this.ledger = ledger;
        this.cards = cards;
        this.mailer = mailer;
        this.today = today;
        this.transactions = transactions;
        this.events = events;
    }

    /** Lets other features join in, in the same transaction. */
    public record Visit(List<String> customerIds, LocalDate day) {}

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    public void run() {
        LocalDate day = today.date();
        boolean more = !customers.none();
        while (more) {
            more = transactions.write(() -> rounds.take(day)
                    .filter(doneThrough -> visitChunk(doneThrough, day))
                    .isPresent());
        }
    }

    private boolean visitChunk(String doneThrough, LocalDate day) {
        List<String> chunk = customers.chunkAfter(doneThrough);
        rounds.advance(day, chunk.isEmpty() ? doneThrough : chunk.get(chunk.size() - 1), chunk.isEmpty());
        if (!chunk.isEmpty()) {
            renewCards(chunk, day);
            remind(chunk, day);
            events.publishEvent(new Visit(chunk, day));
        }
        return !chunk.isEmpty();
    }

    private void renewCards(List<String> chunk, LocalDate day) {
        List<String> holders = cards.runningOut(chunk, day);
        if (!holders.isEmpty()) {
            List<String> ids = customers.lockGroups(holders);
            cards.bringUpToDate(portfolios.of(ids), levelSpells.of(ids), day);
        }
    }

    private void remind(List<String> chunk, LocalDate day) {
        List<String> ids = customers.withGroups(chunk);
        Portfolio portfolio = portfolios.of(ids);
        Levels levels = levelSpells.of(ids);
        Lots lots = ledger.lotsOf(ids);
        Forecast forecast = forecasts.of(ids, day);
        List<Reminder> due = portfolio.accounts().stream()
                .filter(account -> levels.of(account) != Level.NONE)
                .flatMap(account -> Stream.concat(
                        Reminder.ofExpiry(account, lots.balance(account, day), day),
                        Reminder.ofRisk(account, levels, forecast)))
                .toList();
        mailer.remind(rounds.unsent(due).stream()
                .flatMap(reminder -> reminder.account().customerIds().stream()
                        .map(id -> Mailer.Mail.of(portfolio.customer(id), reminder.text())))
                .toList());
    }
}
