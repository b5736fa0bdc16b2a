package hu.kapcsolat.loyalty.daily;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.mail.Mail;
import hu.kapcsolat.customer.mail.Mailer;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.Lots;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.level.LevelForecaster;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.time.Today;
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
    private final DailyRoundRepository rounds;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final LevelRepository levelSpells;
    private final LevelForecaster forecasts;
    private final Ledger ledger;
    private final CardService cards;
    private final Mailer mailer;
    private final Today today;
    private final TransactionRunner transactions;
    private final ApplicationEventPublisher events;

    DailyRound(
            DailyRoundRepository rounds,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            LevelRepository levelSpells,
            LevelForecaster forecasts,
            Ledger ledger,
            CardService cards,
            Mailer mailer,
            Today today,
            TransactionRunner transactions,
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
            events.publishEvent(new DailyChunkEvent(chunk, day));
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
        LevelHistory levels = levelSpells.of(ids);
        Lots lots = ledger.lotsOf(ids);
        LevelForecast forecast = forecasts.of(ids, day);
        List<Reminder> due = portfolio.accounts().stream()
                .filter(account -> levels.of(account) != Level.NONE)
                .flatMap(account -> Stream.concat(
                        Reminder.ofExpiry(account, lots.balance(account, day), day),
                        Reminder.ofRisk(account, levels, forecast)))
                .toList();
        mailer.remind(rounds.unsent(due).stream()
                .flatMap(reminder -> reminder.account().customerIds().stream()
                        .map(id -> Mail.of(portfolio.customer(id), reminder.text())))
                .toList());
    }
}
