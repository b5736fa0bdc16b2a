package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one card can buy.
 *
 * @param obstacle set if the card cannot spend at all today
 * @param purchases the account's purchases and returns, newest first
 */
record RewardCatalogue(
        AccountCard accountCard,
        SavingsForecast savings,
        @Nullable Obstacle obstacle,
        List<ShelvedOffer> shelf,
        List<Redemption> purchases) {
    private static final int PURCHASES_LISTED = 8;

    /** {@code obstacle} is null if the account has all that the offer takes. */
    public record Item(ShelvedOffer shelved, @Nullable Obstacle obstacle) {}

    public long points() {
        return savings.balance().points();
    }

    public List<Item> withinReach() {
        return items().filter(item -> item.obstacle() == null).toList();
    }

    public List<Item> outOfReach() {
        return items().filter(item -> item.obstacle() != null).toList();
    }

    public List<Redemption> latestPurchases() {
        return purchases.stream().limit(PURCHASES_LISTED).toList();
    }

    /** Returns the purchases that came with a code, and have not been refunded. */
    public List<Redemption> vouchers() {
        return purchases.stream()
                .filter(one -> one.handover().code() != null
                        && purchases.stream()
                                .noneMatch(refund -> one.reference().equals(refund.reverses())))
                .toList();
    }

    /** Returns what stands in the way of the purchase, if anything does. */
    Optional<Obstacle> obstacleTo(Purchase purchase) {
        return Optional.ofNullable(obstacle)
                .or(() -> purchase.obstacleFor(accountCard.account()).map(reason -> Obstacle.of(reason, accountCard)))
                .or(() -> shelf.stream()
                        .filter(one -> one.offer().id().equals(purchase.offerId()))
                        .findFirst()
                        .map(this::obstacleTo)
                        .orElseGet(() -> shortfall(purchase.points(), null)));
    }

    private Stream<Item> items() {
        return shelf.stream().map(one -> new Item(one, obstacleTo(one).orElse(null)));
    }

    private Optional<Obstacle> obstacleTo(ShelvedOffer shelved) {
        return shelved.obstacle(accountCard.level(), purchases)
                .map(reason -> Obstacle.of(reason, accountCard))
                .or(() -> Optional.ofNullable(shelved.offer().serviceType())
                        .filter(service -> shelved.offer()
                                .contractsIn(accountCard.standing().household())
                                .isEmpty())
                        .map(service ->
                                Obstacle.seeOthers(Phrase.of("offer.no-contract", service.label()), accountCard)))
                .or(() -> shortfall(shelved.offer().points(), shelved.offer().lastDay()));
    }

    private Optional<Obstacle> shortfall(long price, @Nullable LocalDate offerEnds) {
        return price > points()
                ? Optional.of(Obstacle.seeOthers(savings.shortfall(price, offerEnds), accountCard))
                : Optional.empty();
    }
}
