package hu.kapcsolat.redemption;

import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The operator's offers, which arrive in the {@code offers} feed or from the back office. */
@Repository
class RewardOffers {
    private final JdbcClient jdbc;

    RewardOffers(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Offer(
            String id, Phrase name, long points, @Nullable LocalDate lastDay) {
        Purchase purchase() {
            return new Purchase(Purchase.Kind.OFFER, points, name, id, null);
        }
    }

    /** An offer as an administrator edits it. */
    record Terms(
            String id,
            String nameHu,
            @Nullable String nameEn,
            long points,
            LocalDate firstDay,
            @Nullable LocalDate lastDay) {
        public Phrase summary() {
            return lastDay == null
                    ? Phrase.of("format.from", Phrase.points(points), firstDay)
                    : Phrase.of("format.between", Phrase.points(points), firstDay, lastDay);
        }
    }

    List<Terms> all() {
        return jdbc.sql("SELECT * FROM reward_offer ORDER BY first_day DESC, offer_id")
                .query((row, n) -> new Terms(
                        row.getString("offer_id"),
                        row.getString("name_hu"),
                        row.getString("name_en"),
                        row.getLong("points"),
                        Columns.date(row, "first_day"),
                        Columns.dateOrNull(row, "last_day")))
                .list();
    }

    void save(Terms offer) {
        jdbc.sql("REPLACE INTO reward_offer VALUES (?, ?, ?, ?, ?, ?)")
                .params(offer.id(), offer.nameHu())
                .param(offer.nameEn())
                .params(offer.points(), offer.firstDay())
                .param(offer.lastDay())
                .update();
    }

    /** Cheapest first. */
    List<Offer> openOn(LocalDate day) {
        return jdbc.sql("""
                SELECT offer_id, IFNULL(name_en, name_hu) en, name_hu, points, last_day FROM reward_offer
                WHERE first_day <= :day AND IFNULL(last_day, :day) >= :day ORDER BY points, offer_id""")
                .param("day", day)
                .query((row, n) -> new Offer(
                        row.getString("offer_id"),
                        Phrase.bilingual(row.getString("en"), row.getString("name_hu")),
                        row.getLong("points"),
                        Columns.dateOrNull(row, "last_day")))
                .list();
    }
}
