package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.offering.Feature;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

/** The offers that are on sale today, with their stocks. */
@Component
public class OfferShelf {
    private final RewardOfferRepository offers;
    private final OfferSalesRepository sales;
    private final OfferPictureRepository pictures;
    private final RedemptionRepository redemptions;
    private final Today today;
    private final Offering offering;

    OfferShelf(
            RewardOfferRepository offers,
            OfferSalesRepository sales,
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
        Map<String, Integer> sold = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        sold.putAll(sales.findAll());
        List<String> uploaded = pictures.findNames();
        return listed.stream()
                .map(offer -> new ShelvedOffer(
                        offer,
                        sold.getOrDefault(offer.id(), 0),
                        uploaded.stream()
                                .filter(name -> name.equalsIgnoreCase(offer.picture()))
                                .findFirst()
                                .orElse(null)))
                .toList();
    }

    Optional<ShelvedOffer> find(String offerId) {
        return all().stream().filter(one -> one.offer().id().equals(offerId)).findFirst();
    }

    /** Takes one out of the stock for the card's account, or says why not. The caller holds the account's lock. */
    Optional<DeclineReason> takeOne(String offerId, AccountCard buyer) {
        ShelvedOffer wanted = find(offerId).orElse(null);
        if (wanted == null) {
            return Optional.of(DeclineReason.SOLD_OUT);
        }
        return wanted.obstacle(buyer.level(), redemptions.findAll(buyer.account()))
                .or(() -> sales.addOne(wanted.offer()) ? Optional.empty() : Optional.of(DeclineReason.SOLD_OUT));
    }
}
