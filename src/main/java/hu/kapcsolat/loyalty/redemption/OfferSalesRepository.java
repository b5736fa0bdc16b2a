package hu.kapcsolat.loyalty.redemption;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** How many of each offer have been sold. */
@Repository
class OfferSalesRepository {
    private final JdbcClient jdbc;

    OfferSalesRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Map<String, Integer> findAll() {
        return jdbc
                .sql("SELECT offer_id, sold FROM offer_sales")
                .query((row, n) -> Map.entry(row.getString("offer_id"), row.getInt("sold")))
                .list()
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Counts one more as sold, unless the stock is gone. The row stays locked until the purchase commits. */
    boolean addOne(RewardOffer offer) {
        jdbc.sql(
                        "INSERT INTO offer_sales (offer_id, sold) VALUES (?, 0) ON DUPLICATE KEY UPDATE offer_id = VALUES(offer_id)")
                .param(offer.id())
                .update();
        return jdbc.sql("UPDATE offer_sales SET sold = sold + 1 WHERE offer_id = ? AND sold < ?")
                        .params(offer.id(), requireNonNullElse(offer.stock(), Integer.MAX_VALUE))
                        .update()
                == 1;
    }

    void takeOneBack(String offerId) {
        jdbc.sql("UPDATE offer_sales SET sold = sold - 1 WHERE offer_id = ? AND sold > 0")
                .param(offerId)
                .update();
    }
}
