package hu.kapcsolat.loyalty.card;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Till;
import hu.kapcsolat.support.Visitor;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Anna has just risen from Gold to Platinum. */
class FormerCardTest extends SpendingTest {
    private String gold;
    private Till till;

    @BeforeEach
    void aRiseToPlatinum() {
        clock.setDay("2026-06-05");
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 100).charges("m", "2026-05", "2026-11", 90_000));
        close("2026-05");
        gold = withPin(ANNA);
        till = till("shop", 500, 600);
        for (YearMonth month = YearMonth.of(2026, 6);
                accountCard(ANNA).card().type() != CardType.PLATINUM;
                month = month.plusMonths(1)) {
            clock.setDay(month.plusMonths(1).atDay(5).toString());
            close(month.toString());
        }
    }

    @Test
    void theOldCardWorksUntilTheNewOnePaysAtATillAndItsHolderIsTold() {
        assertThat(mail()).anyMatch(letter -> letter.body().contains(gold.substring(12) + " végű kártyája"));
        assertThat(signedIn(ANNA).get("/cards").text(".former")).contains(gold.substring(12));
        assertThat(List.of(
                        till.pay(gold, PIN, 1).status(), till.pay(gold, PIN, 1).status()))
                .containsOnly(201);

        assertThat(till.pay(withPin(ANNA), PIN, 1).status()).isEqualTo(201);

        assertThat(till.pay(gold, PIN, 1).code()).isEqualTo("unknown_card");
    }

    @ParameterizedTest
    @CsvSource({"89, 201", "90, 404"})
    void itWorksForNinetyDays(int days, int status) {
        clock.setDay(jdbc.sql("SELECT MAX(issued_on) FROM card WHERE kind = 'platinum'")
                .query(LocalDate.class)
                .single()
                .plusDays(days)
                .toString());

        assertThat(till.pay(gold, PIN, 1).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"block", "replace"})
    void itStopsWithTheNewOne(String action) {
        signedIn(ANNA).confirm("/cards/" + cardOf(ANNA) + "/" + action);

        assertThat(till.pay(gold, PIN, 1).code()).isEqualTo("unknown_card");
    }

    @Test
    void itStopsAtOnceWhenAJointCardTakesOver() {
        Visitor anna = signedIn(ANNA);
        anna.post("/unify/alone");
        anna.post(
                "/unify/review",
                "reference",
                anna.get("/unify/review").value("reference"),
                "address",
                "Új utca 2.",
                "declared",
                "true");

        assertThat(till.pay(gold, PIN, 1).code()).isEqualTo("unknown_card");
    }
}
