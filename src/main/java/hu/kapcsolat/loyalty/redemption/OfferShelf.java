package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.offering.Feature;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** The offers that are on sale today, with their stocks. */
@Component
public class OfferShelf {
    private final RewardOfferRepository offers;
    private final OfferStockRepository sales;
    private final OfferPictureRepository pictures;
    private final RedemptionRepository redemptions;
    private final Today today;
    private final Offering offering;

    OfferShelf(
            RewardOfferRepository offers,
            OfferStockRepository sales,
            OfferPictureRepository pictures,
            RedemptionRepository redemptions,
            Today today,
            Offering offering) {
        this.offers = offers;
        this.sales = sales;
        this.pictures = pictures;
        this.redemptions = redemptions;
        this.today = today;
        this.offering = offering;
    }

    /** Returns them cheapest first. */
    public List<ShelvedOffer> all() {
        return offering.has(Feature.REWARDS) ? withStocks(offers.findOpenOn(today.date())) : List.of();
    }

    List<ShelvedOffer> withStocks(List<RewardOffer> listed) {
        if (listed.isEmpty()) {
            return List.of();
        }
        Map<String, OfferStockRepository.Sales> sold = sales.findAll();
        List<String> uploaded = pictures.findNames();
        return listed.stream()
                .map(offer -> new ShelvedOffer(
                        offer,
                        sold.getOrDefault(offer.id(), OfferStockRepository.Sales.NONE)
                                .sold(),
                        sold.getOrDefault(offer.id(), OfferStockRepository.Sales.NONE)
                                .codesLeft(),
                        uploaded.stream()
                                .filter(name -> name.equalsIgnoreCase(offer.picture()))
                                .findFirst()
                                .orElse(null)))
                .toList();
    }

    Optional<ShelvedOffer> find(String offerId) {
        return all().stream().filter(one -> one.offer().id().equals(offerId)).findFirst();
    }

    /** Takes the purchase's offer out of the stock, and completes the purchase with its code, if it has one. The caller holds the account's lock. */
    RedemptionResult takeOne(Purchase purchase, AccountCard buyer, Function<Purchase, RedemptionResult> completion) {
        ShelvedOffer wanted =
                Optional.ofNullable(purchase.offerId()).flatMap(this::find).orElse(null);
        if (wanted == null) {
            return new RedemptionResult.Declined(DeclineReason.SOLD_OUT);
        }
        Optional<DeclineReason> obstacle = wanted.obstacle(buyer.level(), redemptions.findAll(buyer.account()));
        if (obstacle.isPresent() || !sales.addOne(wanted.offer())) {
            return new RedemptionResult.Declined(obstacle.orElse(DeclineReason.SOLD_OUT));
        }
        return completion.apply(
                wanted.offer().hasCodes()
                        ? purchase.with(
                                new Handover(sales.takeCode(wanted.offer().id()), null, null))
                        : purchase);
    }
}
