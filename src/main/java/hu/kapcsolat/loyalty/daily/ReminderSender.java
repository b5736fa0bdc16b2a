package hu.kapcsolat.loyalty.daily;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.mail.Mail;
import hu.kapcsolat.customer.mail.Mailer;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.Lots;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.level.LevelForecaster;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Warns of points that are about to expire and of levels at risk, once for each date. */
@Component
class ReminderSender {

    private final PortfolioLoader portfolios;
    private final LevelRepository levelPeriods;
    private final LevelForecaster forecaster;
    private final Ledger ledger;
    private final SentReminderRepository sent;
    private final Mailer mailer;

    ReminderSender(
            PortfolioLoader portfolios,
            LevelRepository levelPeriods,
            LevelForecaster forecaster,
            Ledger ledger,
            SentReminderRepository sent,
            Mailer mailer) {
        this.portfolios = portfolios;
        this.levelPeriods = levelPeriods;
        this.forecaster = forecaster;
        this.ledger = ledger;
        this.sent = sent;
        this.mailer = mailer;
    }

    /** The IDs must be whole groups. */
    void sendDue(CustomerIds ids, LocalDate day) {
        Portfolio portfolio = portfolios.of(ids);
        LevelHistory levels = levelPeriods.of(ids);
        Lots lots = ledger.lotsOf(ids);
        LevelForecast forecast = forecaster.of(ids, day);
        Set<Reminder.Key> sentBefore = sent.find(ids);
        List<Reminder> due = portfolio.accounts().stream()
                .filter(account -> levels.of(account) != Level.NONE)
                .flatMap(account -> Stream.concat(
                        Reminder.ofExpiry(account, lots.balance(account, day), day),
                        Reminder.ofRisk(account, levels, forecast)))
                .filter(reminder -> !sentBefore.contains(reminder.key()))
                .toList();
        sent.saveAll(due.stream().map(Reminder::key).toList());
        mailer.sendReminders(due.stream()
                .flatMap(reminder -> reminder.account().customerIds().stream()
                        .map(id -> Mail.of(portfolio.customer(id), reminder.text())))
                .toList());
    }
}
