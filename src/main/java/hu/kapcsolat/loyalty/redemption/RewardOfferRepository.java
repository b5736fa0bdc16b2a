package hu.kapcsolat.loyalty.redemption;

import java.time.LocalDate;
import java.util.List;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.repository.Repository;

/** The operator's offers, which arrive in the {@code offers} feed or from the back office. */
interface RewardOfferRepository extends Repository<RewardOffer, String> {

    List<RewardOffer> findAllByOrderByFirstDayDescIdAsc();

    /** Returns the offers on sale that day, cheapest first. */
    @Query("""
            SELECT * FROM reward_offer WHERE first_day <= :day AND (last_day IS NULL OR last_day >= :day)
            ORDER BY points, offer_id""")
    List<RewardOffer> findOpenOn(LocalDate day);
}
