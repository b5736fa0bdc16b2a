package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.customer.mail.Mail;
import hu.kapcsolat.customer.mail.Mailer;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import java.time.YearMonth;
import java.util.List;
import org.springframework.stereotype.Component;

/** Tells customers of a level won. A close that catches up on earlier months brings no news. */
@Component
class LevelMailer {
    private final Mailer mailer;
    private final Today today;

    LevelMailer(Mailer mailer, Today today) {
        this.mailer = mailer;
        this.today = today;
    }

    void congratulate(List<LevelChange> won, Portfolio portfolio) {
        mailer.sendReminders(won.stream()
                .filter(change -> YearMonth.from(change.from()).equals(today.month()))
                .map(change -> {
                    Unit unit = portfolio.unit(change.unit()).orElseThrow();
                    return Mail.of(
                            unit.customer(),
                            Phrase.of(
                                    "mail.level-won",
                                    unit.label(),
                                    change.level().label(),
                                    change.from()));
                })
                .toList());
    }
}
