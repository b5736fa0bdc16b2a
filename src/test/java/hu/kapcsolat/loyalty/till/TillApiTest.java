package hu.kapcsolat.loyalty.till;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.loyalty.redemption.RedemptionExport;
import hu.kapcsolat.support.ApiDescription;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Threads;
import hu.kapcsolat.support.Till;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class TillApiTest extends SpendingTest {
    private Till till;
    private String card;

    @BeforeEach
    void annaHasAThousandPoints() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 1000));
        card = withPin(ANNA);
        till = till("shop", 500, 600);
    }

    @Test
    void aCustomerWhomAnImportHasLockedGetsA503AndNothingIsSpent() throws Exception {
        load(new Feeds().person(BEA).goldSim("b", BEA, 100));
        String beasCard = withPin(BEA);
        Till patient = till("patient", 100, 600);

        try (Connection importing = beans.getBean(DataSource.class).getConnection();
                Statement sql = importing.createStatement()) {
            importing.setAutoCommit(false);
            sql.execute("SELECT 1 FROM customer WHERE customer_id = '" + BEA + "' LOCK IN SHARE MODE");
            assertThat(patient.pay("sale", beasCard, PIN, 10).status()).isEqualTo(503);
        }

        assertThat(patient.pay("sale", beasCard, PIN, 10).status()).isEqualTo(201);
        assertThat(balance(BEA, "b")).isEqualTo(90);
    }

    @Test
    void checkRedeemReverseAndHandToBilling() {
        assertThat(till.post("/cards/check", null, "{'cardNumber': '" + card + "'}")
                        .body())
                .contains("\"canSpend\":true", "\"balance\":null");
        assertThat(till.post("/cards/check", null, "{'cardNumber': '" + card + "', 'pin': '740'}")
                        .body())
                .contains("\"balance\":1000");
        String sale = till.pay(card, PIN, 500).reference();
        assertThat(redemptions(0)).hasSize(2);
        assertThat(till("other", 500, 600).reverse(sale, null).code()).isEqualTo("unknown_purchase");
        String reversal = till.reverse(sale, 200L).reference();

        assertThat(till.reverse(sale, 1L).status()).isEqualTo(409);
        assertThat(redemptions(1))
                .endsWith("2,%s,2026-12-10,reversal,100000001,m,-200,-200,,shop,%s,,".formatted(reversal, sale))
                .hasSize(2);
        assertThat(redemptions(0))
                .as("a lost export can be taken again")
                .hasSize(3)
                .contains("1," + sale + ",2026-12-10,till,100000001,m,500,500,,shop,,,");
        assertThatThrownBy(() -> redemptions(3)).hasMessageContaining("beyond the last row, 2");
        assertThat(balance(ANNA, "m")).isEqualTo(700);
    }

    @Test
    void theSameKeyWithAnotherBodyIsAConflictAndARefusalIsRepeatedToo() {
        Till.Answer wrong = till.pay("k", card, "111", 10);
        IntStream.range(0, 9)
                .forEach(i -> assertThat(till.pay("k", card, "111", 10)).isEqualTo(wrong));

        assertThat(till.pay("k", card, PIN, 10))
                .extracting(Till.Answer::status, Till.Answer::code)
                .containsExactly(409, "key_reused");
        assertThat(till("other", 500, 600).pay("k", card, PIN, 10).status())
                .as("keys are per partner, and repeats cost no tries")
                .isEqualTo(201);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /redemptions |   | {'cardNumber': 'CARD', 'pin': '740', 'points': 1}             | 400 | invalid_request
            /redemptions | k | {'cardNumber': 'CARD', 'pin': '740', 'points': 0}             | 400 | invalid_request
            /redemptions | k | {'cardNumber': 'CARD', 'pin': '740', 'points': 1.5}           | 400 | invalid_request
            /redemptions | k | {'cardNumber': 'CARD', 'pin': '740', 'point': 1}              | 400 | invalid_request
            /redemptions | k | {'cardNumber': 'CARD', 'points': 1}                           | 400 | invalid_request
            /redemptions | k | {'cardNumber': 'CARD'                                         | 400 | invalid_request
            /redemptions | k | {'cardNumber': '9000000000000002', 'pin': '740', 'points': 1} | 400 | invalid_request
            /redemptions | k | {'cardNumber': '9000000000000001', 'pin': '740', 'points': 1} | 404 | unknown_card
            /redemptions | k | {'cardNumber': 'CARD', 'pin': '741', 'points': 1}             | 403 | wrong_pin
            /redemptions | k | {'cardNumber': 'CARD', 'pin': '740', 'points': 501}           | 422 | over_limit
            /redemptions | k | {'customerId': '100000001', 'password': '00001', 'points': 1} | 403 | wrong_password
            /nothing     | k | {}                                                            | 404 | not_found
            """)
    void anErrorIsAProblemThatQuotesNoSecret(String path, String key, String body, int status, String code) {
        Till.Answer answer = till.post(path, key, body.replace("CARD", card));

        assertThat(answer.contentType()).startsWith("application/problem+json");
        assertThat(List.of(answer.status(), answer.json().get("status").asInt(), answer.code()))
                .containsExactly(status, status, code);
        assertThat(answer.body()).doesNotContain(card, "740");
        assertThat(balance(ANNA, "m")).isEqualTo(1000);
    }

    @ParameterizedTest
    @CsvSource({"overdue, in_debt", "restricted, on_hold"})
    void aHoldStopsSpending(String hold, String code) {
        load(new Feeds().add("holds", "m," + hold + ",2026-12-10"));

        assertThat(till.pay(card, PIN, 1).code()).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"2028-11-30, too_few_points", "2028-12-01, card_expired"})
    void aCardIsValidThroughItsMonthsLastDay(String day, String code) {
        clock.setDay(day);

        assertThat(till.pay(card, PIN, 1).code()).isEqualTo(code);
    }

    @Test
    void aDefaultPinNeverSpendsButAHomeCustomersPasswordDoes() {
        load(new Feeds()
                .person(BEA)
                .add("contracts", "tv," + BEA + ",tv,2020-01-01")
                .add("levels", BEA + ",,gold,2026-01-01,9000000000000001")
                .add("points", BEA + ",,2026-01-01,50"));
        Stream.of(ANNA, BEA).forEach(this::givePassword);
        String byPassword = "{'customerId': '%s', 'password': '52840', 'points': 5}";

        assertThat(till.pay("9000000000000001", "001", 5).code()).isEqualTo("default_pin");
        assertThat(till.post("/redemptions", "a", byPassword.formatted(BEA)).status())
                .isEqualTo(201);
        assertThat(till.post("/redemptions", "b", byPassword.formatted(ANNA)).code())
                .as("she has no home service")
                .isEqualTo("unknown_card");
    }

    @Test
    void keysAreStoredHashedAndCanBeRevokedAndRequestsAreLimited() {
        Till slow = till("slow", 500, 2);
        assertThat(Stream.generate(() -> slow.pay(card, PIN, 1).status()).limit(3))
                .containsExactly(201, 201, 429);
        clock.advance(Duration.ofMinutes(1));
        assertThat(slow.pay(card, PIN, 1).status()).isEqualTo(201);
        assertThat(everyRow().toString()).doesNotContain(slow.key().substring(9));

        beans.getBean(PartnerService.class).revokeKey(slow.key().substring(0, 8));

        assertThat(slow.pay(card, PIN, 1))
                .extracting(Till.Answer::status, Till.Answer::code)
                .containsExactly(401, "unknown_key");
    }

    @Test
    void theDescriptionIsStrictEnoughToCatchAWrongAnswer() throws Exception {
        for (String body : List.of(
                "{'reference': 'P', 'points': 1}",
                "{'reference': null, 'points': 1, 'balance': 1}",
                "{'reference': 'P', 'points': 1, 'balance': 1, 'more': 1}")) {
            assertThat(ApiDescription.violations(
                            till.mvc(),
                            "/api/v1/redemptions",
                            new Till.Answer(201, "application/json", body.replace('\'', '"'))))
                    .as(body)
                    .isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"''", "' '", "'5'", "true", "[5]", "[]", "{}", "5.5"})
    void pointsOfAnotherTypeMoveNothing(String value) {
        String sale = till.pay(card, PIN, 100).reference();

        assertThat(Stream.of(
                        till.post(
                                "/redemptions",
                                "a",
                                "{'cardNumber': '%s', 'pin': '740', 'points': %s}".formatted(card, value)),
                        till.post("/redemptions/" + sale + "/reversal", "b", "{'points': %s}".formatted(value)),
                        till.post("/redemptions/" + sale + "/returns", "c", "{'points': %s}".formatted(value))))
                .allSatisfy(answer -> {
                    assertThat(answer.status()).isEqualTo(400);
                    assertThat(answer.body()).contains("points");
                });
        assertThat(balance(ANNA, "m")).isEqualTo(900);
    }

    @ParameterizedTest
    @ValueSource(strings = {"740", "7.4", "true", "['740']", "{}"})
    void aTextOfAnotherTypeIsRefusedByItsName(String value) {
        Map.of(
                        "/redemptions",
                        List.of("cardNumber", "pin", "customerId", "password"),
                        "/cards/check",
                        List.of("cardNumber", "pin"))
                .forEach((path, fields) -> fields.forEach(field -> {
                    Till.Answer answer = till.post(path, "k", "{'%s': %s}".formatted(field, value));

                    assertThat(answer.status()).isEqualTo(400);
                    assertThat(answer.json().get("detail").asString()).contains(field);
                }));
    }

    @Test
    void goodsComeBackOneByOneUpToThePurchase() {
        String sale = till.pay(card, PIN, 300).reference();
        String returns = "/redemptions/" + sale + "/returns";

        assertThat(till.post(returns, "first", "{'points': 100}"))
                .isEqualTo(till.post(returns, "first", "{'points': 100}"))
                .returns(201, Till.Answer::status);
        assertThat(till.post(returns, "none", "{}").status()).isEqualTo(400);
        assertThat(till("other", 500, 600).takeReturn(sale, 1).code()).isEqualTo("unknown_purchase");
        assertThat(till.reverse(sale, 50L).code()).isEqualTo("already_reversed");
        assertThat(Stream.of(201, 150, 50, 1)
                        .map(points -> till.takeReturn(sale, points).status()))
                .containsExactly(422, 201, 201, 422);
        assertThat(balance(ANNA, "m")).isEqualTo(1000);
        assertThat(redemptions(1)).hasSize(4);
        assertThat(ledgerFaults()).isEmpty();
    }

    @Test
    void aReversalReturnsAllThatIsLeft() {
        String sale = till.pay(card, PIN, 300).reference();
        till.takeReturn(sale, 100);

        assertThat(till.reverse(sale, null).status()).isEqualTo(201);
        assertThat(balance(ANNA, "m")).isEqualTo(1000);
    }

    @Test
    void returnsAtOnceNeverAddUpToMoreThanThePurchase() throws Exception {
        String sale = till.pay(card, PIN, 300).reference();

        assertThat(Threads.atOnce(Collections.<Callable<Integer>>nCopies(
                        6, () -> till.takeReturn(sale, 100).status())))
                .filteredOn(status -> status == 201)
                .hasSize(3);
        assertThat(balance(ANNA, "m")).isEqualTo(1000);
    }

    @Test
    void returnsGiveEachLotBackWhatItPaidAndNoMore() {
        load(new Feeds().person(BEA).goldSim("b", BEA, 100).add("points", BEA + ",b,2026-06-01,100"));
        String before = member(BEA, "b");
        String sale = till.pay(withPin(BEA), PIN, 150).reference();

        Stream.of(40, 40, 70).forEach(points -> till.takeReturn(sale, points));

        assertThat(member(BEA, "b")).isEqualTo(before);
        assertThat(ledgerFaults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"reversal", "returns"})
    void nothingThatComesBackUndoesAForfeit(String operation) {
        load(new Feeds().charges("m", "2026-11", "2026-11", 0));
        close("2026-11");
        String sale = till.pay(card, PIN, 300).reference();
        load(new Feeds()
                .add("contracts", "m," + ANNA + ",mobile,2026-01-01,2026-12-20")
                .charges("m", "2026-12", "2026-12", 0));
        clock.setDay("2027-01-05");
        close("2026-12");

        assertThat(till.post("/redemptions/" + sale + "/" + operation, "k", "{'points': 300}")
                        .body())
                .contains("\"expiredPoints\":300");
        assertThat(balance(ANNA, "m")).isZero();
        List<String> entries = ledger();
        repair(ANNA, false);
        assertThat(ledger()).isEqualTo(entries);

        force(new Feeds().sim("m", ANNA));
        repair();
        assertThat(balance(ANNA, "m"))
                .as("a repair of a wrong end date gives back the returned points too")
                .isEqualTo(1000);
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /api/v1/redemptions, application/json, 405",
        "DELETE, /api/v1/cards/check, application/json, 405",
        "POST, /api/v1/redemptions, text/plain, 415",
        "GET, /api/v2/cards, application/json, 404",
        "GET, /api, application/json, 404"
    })
    void aBrowsersMistakeUnderTheApiIsAProblemToo(String method, String path, String type, int status) {
        MockHttpServletResponse response = stranger()
                .send(MockMvcRequestBuilders.request(HttpMethod.valueOf(method), path)
                        .header("Authorization", "Bearer " + till.key())
                        .accept("text/html")
                        .contentType(type)
                        .content("{}"))
                .response();

        assertThat(response.getStatus()).isEqualTo(status);
        assertThat(response.getContentType()).startsWith("application/problem+json");
        assertThat(response.getHeader("Allow")).isEqualTo(status == 405 ? "POST" : null);
    }

    @Test
    void openApiDescribesTheOperationsAndNoPage() {
        JsonNode api = JsonMapper.shared()
                .readTree(stranger().get("/api/v1/openapi.json").body());

        assertThat(api.get("paths").propertyNames())
                .containsExactlyInAnyOrder(
                        "/api/v1/cards/check",
                        "/api/v1/redemptions",
                        "/api/v1/redemptions/{reference}/reversal",
                        "/api/v1/redemptions/{reference}/returns",
                        "/api/v1/events",
                        "/api/v1/customers/{customerId}");
        assertThat(api.at("/paths/~1api~1v1~1redemptions/post").toString())
                .contains("Idempotency-Key", "\"required\":true", "PurchaseReceipt");
    }

    private List<String> redemptions(long after) {
        return rows(csv -> beans.getBean(RedemptionExport.class).writeTo(csv, after));
    }
}
