package hu.kapcsolat.loyalty.redemption;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RewardsTest extends SpendingTest {
    private Visitor anna;
    private String review;

    @BeforeEach
    void annaHasAThousandPoints() {
        load(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 1000)
                .add("offers", "film,Film,A film,300,2026-12-10,2026-12-11"));
        anna = signedIn(ANNA);
        review = "/rewards/" + cardOf(ANNA) + "/review?points=300&offer=film";
    }

    @Test
    void aDefaultPinIsLedThroughChangingAndBackToThePurchase() {
        String defaultPin = accountCard(ANNA).card().number().digits().substring(13);
        assertThat(buy(defaultPin).location()).isEqualTo(review);
        String pin = defaultPin.equals(PIN) ? "741" : PIN;

        String pinForm = anna.get(review).page().select("#choose-pin").attr("href");
        assertThat(anna.post(pinForm, "current", defaultPin, "newPin", pin, "repeated", pin)
                        .location())
                .isEqualTo(review);

        assertThat(anna.get(buy(pin).location()).text("#outcome"))
                .isEqualTo("You spent 300 points on: A film. You have 700 points left.");
        assertThat(anna.get("/cards/" + cardOf(ANNA) + "/pin?next=https://example.org")
                        .value("next"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2026-12-09, 300, 1000", "2026-12-11, 300, 700", "2026-12-12, 300, 1000", "2026-12-10, 301, 1000"})
    void anOfferIsBoughtWithinItsDatesAtThePriceThatWasShown(String day, int priceNow, int left) {
        withPin(ANNA);
        load(new Feeds().add("offers", "film,Film,A film," + priceNow + ",2026-12-10,2026-12-11"));
        clock.setDay(day);
        anna = signedIn(ANNA);

        buy(PIN);

        assertThat(balance(ANNA, "m")).isEqualTo(left);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|422", "1|302", "1 000|302", "1,000|302", "1001|422", "1.5|422", "-1|422"})
    void aBillCreditIsForOnePointUpToTheBalance(String points, int status) {
        assertThat(anna.post("/rewards", "cardId", Long.toString(cardOf(ANNA)), "points", points)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aMobileCustomersPasswordIsNoStandInForThePin() {
        withPin(ANNA);
        review += "&byPassword=true";

        assertThat(buy(Visitor.PASSWORD).problems()).isEqualTo("Enter the PIN’s 3 digits");
    }

    private Visitor.Answer buy(String secret) {
        return anna.post(review, "reference", References.next('P'), "secret", secret);
    }
}
