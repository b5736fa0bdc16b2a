package hu.kapcsolat.loyalty.redemption;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.money.Forints;
import hu.kapcsolat.support.Fixtures;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShelvedOfferTest {

    private static final LocalDate FIRST_DAY = LocalDate.of(2026, 12, 1);

    @ParameterizedTest
    @CsvSource({
        ", , , GOLD, ",
        "platinum, , , GOLD, LEVEL_TOO_LOW",
        "platinum, , , PLATINUM, ",
        ", 4, , GOLD, ",
        ", 3, , GOLD, SOLD_OUT",
        ", 2, , GOLD, SOLD_OUT",
        ", , 2, GOLD, ",
        "platinum, 3, 1, GOLD, LIMIT_REACHED"
    })
    void theLimitTheStockAndTheLevelStandInTheWayInThatOrder(
            String lowestLevel, Integer stock, Integer perAccount, Level level, DeclineReason expected) {
        assertThat(threeSold(lowestLevel, stock, perAccount)
                        .obstacle(level, List.of(purchase("FILM"), purchase("mug"), purchase(null))))
                .isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void anOfferIsNewsOnlyToThoseWhoCanHaveIt() {
        assertThat(threeSold(null, null, null).isNewFor(Level.GOLD, FIRST_DAY.minusDays(1)))
                .isTrue();
        assertThat(threeSold(null, null, null).isNewFor(Level.GOLD, FIRST_DAY)).isFalse();
        assertThat(threeSold("platinum", null, null).isNewFor(Level.GOLD, FIRST_DAY.minusDays(1)))
                .isFalse();
    }

    private static ShelvedOffer threeSold(String lowestLevel, Integer stock, Integer perAccount) {
        return new ShelvedOffer(
                new RewardOffer(
                        "film",
                        "Film",
                        null,
                        100,
                        FIRST_DAY,
                        null,
                        null,
                        null,
                        null,
                        lowestLevel,
                        stock,
                        perAccount,
                        null,
                        null),
                3,
                0,
                null);
    }

    private static Redemption purchase(String offerId) {
        return new Redemption(
                "P-1",
                RedemptionType.OFFER,
                UnitId.homeOf(new CustomerId(Fixtures.ID)),
                100,
                new Forints(100),
                offerId,
                null,
                null,
                null,
                new BilingualText("", ""),
                FIRST_DAY,
                Handover.NONE);
    }
}
