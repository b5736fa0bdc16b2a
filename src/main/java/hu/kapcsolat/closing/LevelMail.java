package hu.kapcsolat.closing;

import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.level.LevelChange;
import hu.kapcsolat.notification.Mailer;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
import java.time.YearMonth;
import java.util.List;
import org.springframework.stereotype.Component;

/** Tells customers of a level won. A close that catches up on earlier months brings no news. */
@Component
class LevelMail {
    private final Mailer mailer;
    private final Today today;

    LevelMail(Mailer mailer, Today today) {
        this.mailer = mailer;
        this.today = today;
    }

    void congratulate(List<LevelChange> won, Portfolio portfolio) {
        mailer.remind(won.stream()
                .filter(change -> YearMonth.from(change.from()).equals(today.month()))
                .map(change -> {
                    Unit unit = portfolio.unit(change.unit()).orElseThrow();
                    return Mailer.Mail.of(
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
