package hu.kapcsolat.loyalty.daily;

import static java.util.Comparator.naturalOrder;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelOutlook;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.redemption.RewardLinks;
import hu.kapcsolat.loyalty.redemption.RewardOffer;
import hu.kapcsolat.loyalty.redemption.ShelvedOffer;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One item of a month's reminder.
 *
 * @param key set for an item that is told only once
 * @param page where to act on it
 */
record Reminder(@Nullable Key key, Account account, Phrase text, String page) {
    record Key(UnitId unit, String type, LocalDate about) {
        /** Marks that a customer has had the month's reminder. */
        static Key ofMonth(CustomerId customerId, LocalDate day) {
            return new Key(UnitId.homeOf(customerId), "month", day.withDayOfMonth(1));
        }
    }

    static final String OFFERS = "offers";

    /** {@code since} is the first day of the newest offer that the account has been told of. */
    static Stream<Reminder> ofNewOffers(Account account, Level level, List<ShelvedOffer> shelf, LocalDate since) {
        List<RewardOffer> fresh = shelf.stream()
                .filter(one -> one.isNewFor(level, since))
                .map(ShelvedOffer::offer)
                .toList();
        return fresh.stream().map(RewardOffer::firstDay).max(naturalOrder()).stream()
                .map(newest -> new Reminder(
                        new Key(account.lead().id(), OFFERS, newest),
                        account,
                        Phrase.of(
                                "mail.offers",
                                Phrase.lines(fresh.stream()
                                        .map(offer -> Phrase.of(
                                                "format.labelled", offer.name(), Points.inWords(offer.points())))
                                        .toList())),
                        RewardLinks.rewardsOf(account)));
    }

    /** An expiry is told twice: in the month before its own, and in its own. */
    static Stream<Reminder> ofExpiry(Account account, Balance balance, LocalDate today) {
        LocalDate horizon = YearMonth.from(today).plusMonths(1).atEndOfMonth();
        return balance.expiries().stream()
                .filter(expiry -> !expiry.lastDay().isAfter(horizon))
                .map(expiry -> new Reminder(
                        null,
                        account,
                        Phrase.of("mail.expiry", Points.inWords(expiry.points()), expiry.lastDay(), account.label()),
                        RewardLinks.rewardsOf(account)));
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
                                        risk),
                                "/")));
    }

    /** {@code won} has the day on which each newly won level began. */
    static Stream<Reminder> ofLevelWon(Account account, LevelHistory levels, Map<UnitId, LocalDate> won) {
        return account.units().stream()
                .flatMap(unit -> Stream.ofNullable(won.get(unit.id()))
                        .map(from -> new Reminder(
                                new Key(unit.id(), "won", from),
                                account,
                                Phrase.of(
                                        "mail.level-won",
                                        unit.label(),
                                        levels.of(unit).label(),
                                        from),
                                "/cards")));
    }

    boolean isOfOffers() {
        return key != null && key.type().equals(OFFERS);
    }
}
