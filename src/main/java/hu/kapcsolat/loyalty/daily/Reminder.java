package hu.kapcsolat.loyalty.daily;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelOutlook;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.util.stream.Stream;

/** A mail that is due to an account's customers. It goes once for its key, on the first day that it is due. */
record Reminder(Key key, Account account, Phrase text) {

    private static final int LATE_DAYS = 14;

    record Key(UnitId unit, String type, LocalDate about) {}

    /** Returns up to two reminders: of the latest expiry within 60 days, and of the one within 14. */
    static Stream<Reminder> ofExpiry(Account account, Balance balance, LocalDate today) {
        return Stream.concat(
                expiring(account, balance, today, LATE_DAYS + 1, Balance.Expiry.WARNING_DAYS),
                expiring(account, balance, today, 0, LATE_DAYS));
    }

    static Stream<Reminder> ofRisk(Account account, LevelHistory levels, LevelForecast forecast) {
        return account.units().stream()
                .flatMap(unit -> Stream.ofNullable(
                                LevelOutlook.of(unit, levels, forecast).risk())
                        .map(risk -> new Reminder(
                                new Key(
                                        unit.id(),
                                        "level",
                                        forecast.nextReview(unit, levels)
                                                .orElseThrow()
                                                .takesEffectOn()),
                                account,
                                Phrase.of(
                                        "mail.at-risk",
                                        unit.label(),
                                        levels.of(unit).label(),
                                        risk))));
    }

    private static Stream<Reminder> expiring(
            Account account, Balance balance, LocalDate today, int fromDays, int toDays) {
        return balance.expiries().stream()
                .filter(expiry -> expiry.isWithin(toDays, today) && !expiry.isWithin(fromDays - 1, today))
                .reduce((sooner, later) -> later)
                .map(expiry -> new Reminder(
                        new Key(account.lead().id(), "expiry-" + toDays, expiry.lastDay()),
                        account,
                        Phrase.of("mail.expiry", Points.inWords(expiry.points()), expiry.lastDay(), account.label())))
                .stream();
    }
}
