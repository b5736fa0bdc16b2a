package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The operator's offers, which arrive in the {@code offers} feed or from the back office. */
@Repository
class RewardOfferRepository {
    private final JdbcClient jdbc;

    RewardOfferRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<RewardOffer> all() {
        return jdbc.sql("SELECT * FROM reward_offer ORDER BY first_day DESC, offer_id")
                .query(RewardOfferRepository::offer)
                .list();
    }

    void save(RewardOffer offer) {
        jdbc.sql("REPLACE INTO reward_offer VALUES (?, ?, ?, ?, ?, ?)")
                .params(offer.id(), offer.nameHu())
                .param(offer.nameEn())
                .params(offer.points(), offer.firstDay())
                .param(offer.lastDay())
                .update();
    }

    /** Cheapest first. */
    List<RewardOffer> openOn(LocalDate day) {
        return jdbc.sql(
                        "SELECT * FROM reward_offer WHERE first_day <= :day AND IFNULL(last_day, :day) >= :day ORDER BY points, offer_id")
                .param("day", day)
                .query(RewardOfferRepository::offer)
                .list();
    }

    private static RewardOffer offer(ResultSet row, int rowNumber) throws SQLException {
        return new RewardOffer(
                row.getString("offer_id"),
                row.getString("name_hu"),
                row.getString("name_en"),
                row.getLong("points"),
                Columns.date(row, "first_day"),
                Columns.dateOrNull(row, "last_day"));
    }
}
