package hu.kapcsolat.loyalty.redemption;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Threads;
import hu.kapcsolat.support.Visitor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class RewardsTest extends SpendingTest {
    private Visitor anna;
    private String review;

    @BeforeEach
    void annaHasAThousandPoints() {
        startWith(new Feeds()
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
        assertThat(anna.submit(anna.get(pinForm), "password", Visitor.PASSWORD, "newPin", pin, "repeated", pin)
                        .location())
                .isEqualTo(review);

        assertThat(anna.get(buy(pin).location()).text("#outcome"))
                .startsWith("You spent 300 points on: A film. You have 700 points left.");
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

    @Test
    void theLastOfAStockGoesToExactlyOneOfManyBuyers() throws Exception {
        List<String> buyers =
                IntStream.range(0, 10).mapToObj(n -> "30000000" + n).toList();
        Feeds feeds = new Feeds().add("offers", "last,Utolsó,The last,100,2026-12-01,,,1");
        buyers.forEach(id -> feeds.person(id).goldSim("s" + id, id, 100));
        load(feeds);
        Purchase purchase = beans.getBean(OfferShelf.class)
                .find("last")
                .orElseThrow()
                .offer()
                .purchase();

        List<RedemptionResult> results = Threads.atOnce(buyers.stream()
                .<Callable<RedemptionResult>>map(id ->
                        () -> beans.getBean(RedemptionService.class).spend(new CustomerId(id), cardOf(id), purchase))
                .toList());

        assertThat(results)
                .filteredOn(new RedemptionResult.Declined(DeclineReason.SOLD_OUT)::equals)
                .hasSize(9);
        assertThat(buyers.stream().mapToLong(id -> balance(id, "s" + id)).sum()).isEqualTo(900);
        assertThat(anna.get("/rewards").text("#later")).contains("This offer has sold out.");

        load(new Feeds().add("offers", "last,Utolsó,The last,100,2026-12-01,,,3"));
        assertThat(anna.get("/rewards").text("#offers"))
                .as("a new stock counts what was sold")
                .contains("2 left.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gold,,2 | 400 | as often as one account can",
                "platinum | 1000 | takes Platinum level",
                ",1 | 700 | sold out",
                ",0 | 1000 | sold out"
            })
    void anOfferIsRefusedWithItsReasonAndAWayOn(String limits, int left, String reason) {
        withPin(ANNA);
        load(new Feeds().add("offers", "film,Film,A film,300,2026-12-10,," + limits));

        IntStream.range(0, 3).forEach(n -> buy(PIN));

        assertThat(balance(ANNA, "m")).isEqualTo(left);
        assertThat(anna.get("/rewards").text("#later")).contains(reason);
        assertThat(anna.get(review).text("#objection")).contains(reason, "See ");
    }

    @Test
    void theCatalogueSaysWhatIsMissingAndWhenItWillBeThere() {
        load(new Feeds()
                .charges("m", "2026-11", "2026-11", 5000)
                .add("offers", "tv,Tévé,A TV,1250,2026-12-01", "car,Autó,A car,999999,2026-12-01"));
        close("2026-11");
        till("shop", 500, 600);
        withPin(ANNA);
        String receipt = buy(PIN).location();

        Visitor.Answer page = anna.get("/rewards");

        assertThat(page.text("#later"))
                .contains(
                        "You need 450 points more. At 100 points a month, you will have them in about May 2027.",
                        "older points would expire");
        assertThat(page.text("#partners")).contains("Minta Bolt");
        assertThat(page.page().select("#purchases a").attr("href")).isEqualTo(receipt);
        assertThat(anna.get("/rewards/" + cardOf(ANNA) + "/review?points=801").text("#objection"))
                .contains("You need 1 point more.");
    }

    @Test
    void aPictureIsCheckedByItsContentAndShownBesideTheDescription() throws IOException {
        load(new Feeds().add("offers", "film,Film,A film,300,2026-12-10,,,,,Film.png,Egy este,An evening <in>"));
        Visitor administrator = staff(StaffRole.ADMINISTRATOR);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(16, 9, BufferedImage.TYPE_INT_RGB), "png", png);

        for (byte[] refused : List.of("<svg/>".getBytes(UTF_8), Arrays.copyOf(png.toByteArray(), 200 * 1024 + 1))) {
            assertThat(upload(administrator, refused)).contains("Nothing was saved", "Film.png, has not been uploaded");
        }
        assertThat(anna.get("/rewards").page().select("#offers img")).isEmpty();
        assertThat(upload(administrator, png.toByteArray())).contains("film.png is saved");

        Visitor.Answer page = anna.get("/rewards");
        assertThat(page.text("#offers")).contains("An evening <in>");
        assertThat(anna.get(page.page().select("#offers img").attr("src"))
                        .response()
                        .getContentAsByteArray())
                .isEqualTo(png.toByteArray());
    }

    private static String upload(Visitor administrator, byte[] content) {
        return administrator
                .get(administrator
                        .send(MockMvcRequestBuilders.multipart("/staff/admin/offers/pictures")
                                .file(new MockMultipartFile("file", "film.png", null, content))
                                .with(Visitor.csrf()))
                        .location())
                .text();
    }

    private Visitor.Answer buy(String secret) {
        return anna.post(review, "secret", secret);
    }
}
