package hu.kapcsolat.loyalty.redemption;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Threads;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfferDeliveryTest extends SpendingTest {
    private static final String CODES = "/staff/admin/offers/codes/book~2f1";

    private Visitor marketing;

    @BeforeEach
    void aVoucherAndAMugAreOnSale() {
        load(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 1000)
                .add(
                        "offers",
                        "book/1,Utalvány,Voucher,100,2026-01-01,,,,,,,,,code",
                        "mug,Bögre,Mug,200,2026-01-01,,,,,,,,,post"));
        withPin(ANNA);
        marketing = staff(StaffRole.MARKETING);
    }

    @Test
    void ofTwentyBuyersAtOnceFiveGetACodeEachAndTheRestKeepTheirPoints() throws Exception {
        List<String> ids =
                IntStream.range(10, 30).mapToObj(number -> "3000000" + number).toList();
        Feeds buyers = new Feeds();
        ids.forEach(id -> buyers.person(id).goldSim("s" + id, id, 100));
        load(buyers);
        upload("code\nA\nB\nC\nD\nE\n");
        Map<String, Long> cards = ids.stream().collect(toMap(identity(), this::cardOf));
        Purchase voucher = new Purchase(RedemptionType.OFFER, 100, Phrase.text("Voucher"), "book/1", null);

        List<RedemptionResult> results = Threads.atOnce(ids.stream()
                .<Callable<RedemptionResult>>map(id ->
                        () -> beans.getBean(RedemptionService.class).spend(new CustomerId(id), cards.get(id), voucher))
                .toList());

        assertThat(results)
                .filteredOn(new RedemptionResult.Declined(DeclineReason.SOLD_OUT)::equals)
                .hasSize(15);
        assertThat(jdbc.sql("SELECT code FROM redemption").query(String.class).list())
                .containsExactlyInAnyOrder("A", "B", "C", "D", "E");
        IntStream.range(0, ids.size())
                .forEach(number -> assertThat(balance(ids.get(number), "s" + ids.get(number)))
                        .isEqualTo(results.get(number) instanceof RedemptionResult.Completed ? 0 : 100));
        assertThat(ledgerFaults()).isEmpty();
    }

    @Test
    void theCodeIsOnTheReceiptInTheMailAndUnderRewards() {
        Visitor anna = signedIn(ANNA);
        assertThat(anna.get("/rewards").text("#later")).contains("Voucher", "sold out");
        upload("Karácsony\n\nSorszám;Kuponkód\n1;<b>X-1\n2;X-2\n");
        assertThat(anna.get("/rewards").text("#offers")).contains("You get a code at once. 2 left.");

        Visitor.Answer receipt = anna.get(buy(anna, "book/1", 100).location());

        assertThat(receipt.text()).contains("Your code: <b>X-1");
        assertThat(mail().get(0).body()).contains("<b>X-1");
        assertThat(anna.get("/rewards").text())
                .contains("Your codes", "<b>X-1", "1 left.")
                .doesNotContain("X-2");
    }

    @Test
    void noCodeIsHandedOutTwiceWhateverIsUploadedOrRefunded() {
        upload("code\nA\nB\n");
        Visitor anna = signedIn(ANNA);
        String sale = buy(anna, "book/1", 100).reference();
        staff(StaffRole.AGENT).post("/staff/customers/" + ANNA + "/refund", "purchase", sale, "confirm", "");
        assertThat(anna.get("/rewards").text("#vouchers")).isEmpty();

        marketing.post(CODES + "/delete");
        assertThat(upload("code\nA\nC\nC\n")).contains("Codes added: 1.", "already: 2.", "Codes left: 1.");
        assertThat(anna.get(buy(anna, "book/1", 100).location()).text()).contains("Your code: C");
    }

    @ParameterizedTest
    @CsvSource({"'A\nB',headed code", "'code\n',something under it", "'code\nA\n1.23457E+15',line 3"})
    void aFaultyListAddsNothing(String list, String message) {
        assertThat(upload(list)).contains(message, "Codes left: 0.");
    }

    @Test
    void aParcelGoesToTheAddressThatTheBuyerConfirms() {
        Visitor anna = signedIn(ANNA);
        assertThat(anna.get("/rewards/" + cardOf(ANNA) + "/review?points=200&offer=mug")
                        .value("recipient"))
                .isEqualTo("Minta Anna");
        assertThat(buy(anna, "mug", 200, "recipient", "Anna").problems()).contains("Type the address");

        assertThat(anna.get(buy(anna, "mug", 200, "recipient", "=Anna", "postTo", "Új utca 2.")
                                .location())
                        .text())
                .contains("We will post it to =Anna, Új utca 2.");

        assertThat(balance(ANNA, "m")).isEqualTo(800);
        assertThat(rows(csv -> beans.getBean(RedemptionExport.class).writeTo(csv, 0)))
                .last()
                .asString()
                .endsWith("mug,,,'=Anna,Új utca 2.");
        assertThat(staff(StaffRole.FINANCE)
                        .get("/staff/admin/exports/redemptions.csv")
                        .body())
                .contains("mug")
                .doesNotContain("Anna", "utca", "address");
    }

    @Test
    void aPartnersDiscountIsDescribedByLevel() {
        marketing.post(
                "/staff/admin/partners/edit",
                "id",
                "cafe",
                "partner_name",
                "Minta Kávézó",
                "most_points",
                "1",
                "per_minute",
                "1",
                "gold_hu",
                "5%",
                "platinum_hu",
                "ingyen kávé",
                "platinum_en",
                "a free coffee");

        assertThat(signedIn(ANNA).get("/rewards").text("#partners"))
                .contains("Minta Kávézó Gold: 5% Platinum: a free coffee")
                .doesNotContain("pay with points");
        assertThat(marketing.get("/staff/admin/partners/edit?id=cafe").value("platinum_hu"))
                .isEqualTo("ingyen kávé");
    }

    private String upload(String list) {
        marketing.attach(CODES, "list.csv", list.getBytes(UTF_8));
        return marketing.get(CODES).text();
    }

    private Visitor.Answer buy(Visitor buyer, String offer, int points, String... more) {
        return buyer.post(
                "/rewards/" + cardOf(ANNA) + "/review",
                Stream.concat(
                                Stream.of("offer", offer, "points", Integer.toString(points), "secret", PIN),
                                Stream.of(more))
                        .toArray(String[]::new));
    }
}
