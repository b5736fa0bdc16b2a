package hu.kapcsolat.loyalty.redemption;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.database.BatchWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** How many of each offer have been sold, and the codes that are to be handed out with them. */
@Repository
public class OfferStockRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    OfferStockRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    record Sales(int sold, int codesLeft) {
        static final Sales NONE = new Sales(0, 0);
    }

    Map<String, Sales> findAll() {
        Map<String, Sales> sales = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        jdbc.sql("SELECT * FROM offer_sales").query(row -> {
            sales.put(row.getString("offer_id"), new Sales(row.getInt("sold"), row.getInt("codes_left")));
        });
        return sales;
    }

    /** Counts one more as sold, unless the stock or the codes are gone. The row stays locked until the purchase commits. */
    boolean addOne(RewardOffer offer) {
        lock(offer.id());
        return jdbc.sql(
                                "UPDATE offer_sales SET sold = sold + 1, codes_left = codes_left - :codes WHERE offer_id = :id AND sold < :stock AND codes_left >= :codes")
                        .params(Map.of(
                                "id",
                                offer.id(),
                                "stock",
                                requireNonNullElse(offer.stock(), Integer.MAX_VALUE),
                                "codes",
                                offer.hasCodes() ? 1 : 0))
                        .update()
                == 1;
    }

    /** Hands out the code that {@link #addOne} has set aside. It never comes back, since its buyer has seen it. */
    String takeCode(String offerId) {
        String code = jdbc.sql(
                        "SELECT code FROM offer_code FORCE INDEX (offer_code_left) WHERE offer_id = ? AND given = FALSE ORDER BY id LIMIT 1 FOR UPDATE")
                .param(offerId)
                .query(String.class)
                .single();
        jdbc.sql("UPDATE offer_code SET given = TRUE WHERE code = ?")
                .param(code)
                .update();
        return code;
    }

    /** Returns how many were new. One that any offer has, or has handed out, is left out. */
    public int addCodes(String offerId, List<String> codes) {
        lock(offerId);
        int before = recountCodes(offerId);
        batches.write(
                "INSERT IGNORE INTO offer_code (offer_id, code) VALUES (?, ?)",
                codes,
                code -> BatchWriter.row(offerId, code));
        return recountCodes(offerId) - before;
    }

    void deleteUnusedCodes(String offerId) {
        lock(offerId);
        jdbc.sql("DELETE FROM offer_code WHERE offer_id = ? AND given = FALSE")
                .param(offerId)
                .update();
        recountCodes(offerId);
    }

    private int recountCodes(String offerId) {
        int left = jdbc.sql("SELECT COUNT(*) FROM offer_code WHERE offer_id = ? AND given = FALSE")
                .param(offerId)
                .query(Integer.class)
                .single();
        jdbc.sql("UPDATE offer_sales SET codes_left = ? WHERE offer_id = ?")
                .params(left, offerId)
                .update();
        return left;
    }

    private void lock(String offerId) {
        jdbc.sql(
                        "INSERT INTO offer_sales (offer_id, sold) VALUES (?, 0) ON DUPLICATE KEY UPDATE offer_id = VALUES(offer_id)")
                .param(offerId)
                .update();
    }

    void takeOneBack(String offerId) {
        jdbc.sql("UPDATE offer_sales SET sold = sold - 1 WHERE offer_id = ? AND sold > 0")
                .param(offerId)
                .update();
    }
}
