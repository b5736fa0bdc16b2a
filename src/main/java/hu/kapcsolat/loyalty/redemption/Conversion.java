package hu.kapcsolat.loyalty.redemption;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.ledger.Lot;
import hu.kapcsolat.loyalty.ledger.Lots;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.AccountStanding;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * Points that a standing order is due to turn into a bill credit.
 *
 * @param lastDay the last one on which the points can be spent
 * @param day the one that it is booked on: today, or the last on which it could have been done
 */
record Conversion(AccountCard accountCard, CustomerId placedBy, long points, LocalDate lastDay, LocalDate day) {

    static final int LAST_DAYS = 5;

    /** Returns the account's earliest one. */
    static Optional<Conversion> firstDue(AccountStanding standing) {
        return standing.placedOrder()
                .flatMap(order -> standing.card()
                        .flatMap(card -> firstDue(card, order.getKey().customerId(), order.getValue())));
    }

    /** Returns what an order that is placed today would turn at once. */
    static Optional<Conversion> ifPlacedNow(AccountCard card, CustomerId placedBy) {
        return firstDue(card, placedBy, card.standing().household().today());
    }

    private static Optional<Conversion> firstDue(AccountCard card, CustomerId placedBy, LocalDate placedOn) {
        Lots lots = card.standing().household().lots();
        LocalDate today = card.standing().household().today();
        List<LocalDate> lastDays = lots.of(card.account()).stream()
                .map(Lot::usableThrough)
                .distinct()
                .toList();
        for (LocalDate lastDay : lastDays) {
            for (int daysLeft = 0; daysLeft < LAST_DAYS; daysLeft++) {
                LocalDate day = lastDay.minusDays(daysLeft);
                if (day.isAfter(today) || day.isBefore(placedOn) || !couldSpend(card, day)) {
                    continue;
                }
                Balance balance = lots.balance(card.account(), day);
                if (balance.points() > 0) {
                    long points = Math.min(requireNonNull(balance.nextExpiry()).points(), balance.points());
                    return Optional.of(new Conversion(card, placedBy, points, lastDay, day));
                }
            }
        }
        return Optional.empty();
    }

    /** A card that has run out is no obstacle, since a running portal renews it on any day that its account can spend. */
    private static boolean couldSpend(AccountCard card, LocalDate day) {
        return DeclineReason.of(
                        card.card(), card.account(), card.standing().household().levels(), day)
                .stream()
                .allMatch(DeclineReason.CARD_EXPIRED::equals);
    }
}
