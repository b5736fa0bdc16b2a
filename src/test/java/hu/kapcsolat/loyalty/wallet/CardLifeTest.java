package hu.kapcsolat.loyalty.wallet;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.common.BitArray;
import com.google.zxing.oned.Code128Reader;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.CardOrderExport;
import hu.kapcsolat.loyalty.daily.DailyRound;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Till;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CardLifeTest extends SpendingTest {

    @Test
    void aBlockedCardStopsAtOnceAndItsReplacementHasANewNumberAndDefaultPin() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 100));
        String old = withPin(ANNA);
        Till till = till("shop", 500, 600);
        Visitor anna = signedIn(ANNA);
        String card = "/cards/" + cardOf(ANNA);

        anna.confirm(card + "/block");
        assertThat(till.pay(old, PIN, 1).code()).isEqualTo("card_blocked");
        Visitor page = anna.onOnePage();
        String receipt = page.confirm(card + "/replace").location();

        assertThat(page.post(card + "/replace").location()).isEqualTo(receipt);
        assertThat(till.pay(old, PIN, 1).code()).isEqualTo("unknown_card");
        assertThat(accountCard(ANNA).card())
                .matches(next -> next.hasDefaultPin()
                        && !next.blocked()
                        && !next.number().digits().equals(old));
        assertThat(balance(ANNA, "m")).isEqualTo(100);
        assertThat(orders(0)).as("a virtual card's replacement is virtual").hasSize(1);
    }

    @Test
    void aPageAboutACardThatHasChangedLeadsToTheCardsAndSaysSo() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 100));
        withPin(ANNA);
        Visitor anna = signedIn(ANNA);
        long old = cardOf(ANNA);
        String purchase = "/rewards/" + old + "/review?points=60";

        anna.confirm("/cards/" + old + "/block");
        assertThat(anna.get("/cards/" + old + "/block").location()).isEqualTo("/cards");
        anna.confirm("/cards/" + old + "/replace");

        assertThat(anna.get("/cards/" + old + "/pin").location()).isEqualTo("/cards/" + cardOf(ANNA) + "/pin");
        assertThat(anna.get(purchase).location()).isEqualTo("/rewards/" + cardOf(ANNA) + "/review?points=60");
        assertThat(anna.get("/cards/" + old + "/replace").location()).isEqualTo("/cards");
        assertThat(anna.post(purchase, "secret", PIN).location()).isEqualTo("/cards");
        assertThat(anna.get("/cards").text()).contains("the card has changed since");
        assertThat(balance(ANNA, "m")).isEqualTo(100);
    }

    @Test
    void aCorrectedOpeningLevelWithoutANumberKeepsTheCardUnlessTheLevelChanges() {
        startWith(new Feeds().person(BEA).sim("b", BEA).add("levels", BEA + ",b,gold,2026-01-01"));
        long first = cardOf(BEA);

        load(new Feeds().add("levels", BEA + ",b,gold,2026-02-01,,2803"));
        assertThat(cardOf(BEA)).isEqualTo(first);
        assertThat(signedIn(BEA).get("/cards").text()).contains("31 March 2028");

        load(new Feeds().add("levels", BEA + ",b,platinum,2026-02-01"));
        assertThat(cardOf(BEA)).isNotEqualTo(first);
    }

    @Test
    void importingTheOpeningStateAgainDoesNotReviveAReplacedCard() {
        startWith(new Feeds().person(ANNA).sim("m", ANNA).add("levels", ANNA + ",m,gold,2026-01-01,9000000000000001"));
        signedIn(ANNA).confirm("/cards/" + cardOf(ANNA) + "/replace");
        long replacement = cardOf(ANNA);
        load(new Feeds().add("levels", ANNA + ",m,gold,2026-02-01,9000000000000001"));
        assertThat(cardOf(ANNA)).isEqualTo(replacement);
    }

    @Test
    void goldIsMadeOnRequestAndPremiumIsPostedToTheDeclaredAddress() {
        startWith(new Feeds().person(ANNA, ANNA_TOO).goldSim("m", ANNA, 0));
        givePassword(ANNA_TOO);
        Visitor anna = signedIn(ANNA);
        String plastic = "/cards/" + cardOf(ANNA) + "/plastic";

        anna.confirm(plastic);
        assertThat(anna.get(plastic).location()).isEqualTo("/cards");
        assertThat(orders(0))
                .last()
                .isEqualTo("1,2026-12-10,2027-02-08,requested,"
                        + accountCard(ANNA).card().number().digits() + ",gold,2811,100000001,Minta Anna,");

        unify(anna, ANNA_TOO);
        assertThat(orders(1))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("2,2026-12-10,2027-02-08,new,")
                .endsWith(",premium,2811,100000001,Minta Anna,Új utca 2.");
    }

    @Test
    void renewalWaitsForAHoldAndHappensTheDayAfterItEnds() {
        startWith(new Feeds()
                .person(ANNA)
                .sim("m", ANNA)
                .add("holds", "m,overdue,2026-11-01,2026-12-11")
                .add("levels", ANNA + ",m,platinum,2026-01-01,9000000000000001,2612"));

        for (String day : List.of("2026-12-11", "2026-12-12")) {
            assertThat(accountCard(ANNA).card().expiryCode()).isEqualTo("2612");
            clock.setDay(day);
            beans.getBean(DailyRound.class).run();
        }

        assertThat(orders(0)).hasSize(2).last().asString().contains(",renewal,9000000000000001,platinum,2812,");
    }

    @Test
    void theBarcodeScansAsTheCardNumber() throws Exception {
        Barcode barcode = Barcode.of(new CardNumber("9000000000000001"));
        BitArray row = new BitArray(barcode.width());
        Pattern.compile("M(\\d+) ")
                .matcher(barcode.path())
                .results()
                .forEach(bar -> row.set(Integer.parseInt(bar.group(1))));

        assertThat(new Code128Reader().decodeRow(0, row, Map.of()).getText()).isEqualTo("9000000000000001");
    }

    private List<String> orders(long after) {
        return rows(csv -> beans.getBean(CardOrderExport.class).writeTo(csv, after));
    }
}
