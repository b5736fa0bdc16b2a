package hu.kapcsolat;

import static hu.kapcsolat.support.Visitor.csrf;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.card.CardOrderExport;
import hu.kapcsolat.loyalty.redemption.PartnerId;
import hu.kapcsolat.loyalty.redemption.Purchase;
import hu.kapcsolat.loyalty.redemption.RedemptionService;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.portal.backoffice.AuditExport;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Visitor;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class HostileTextTest extends SpendingTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<img src=x onerror=alert(1)>",
                "=HYPERLINK(\"x\")",
                "Anna\r\nBcc: x@example.org",
                "{0} ${7*7} [[7*7]] '; DROP--"
            })
    void aNameStaysTextOnPagesInCsvAndInMail(String name) throws IOException {
        String quoted = '"' + name.replace("\"", "\"\"") + '"';
        String oneLine = name.replaceAll("\\s+", " ");
        load(new Feeds()
                .add("customers", ANNA + ",individual," + quoted + ",,anna@example.org")
                .goldSim("m", ANNA, 100));
        Visitor anna = signedIn(ANNA);
        anna.confirm("/cards/" + cardOf(ANNA) + "/plastic");
        beans.getBean(RedemptionService.class)
                .spend(new CustomerId(ANNA), cardOf(ANNA), Purchase.atTill(1, new PartnerId("shop"), name));

        assertThat(List.of("/", "/cards", "/account", "/points")).allSatisfy(path -> {
            assertThat(anna.get(path).text("main")).contains(oneLine);
            assertThat(anna.get(path).page().select("main img, [onerror]")).isEmpty();
        });
        String cell = name.startsWith("=") ? "'" + name : name;
        assertThat(cells(anna.get("/points/statement.csv").body())).contains(cell);
        StringWriter orders = new StringWriter();
        try (CsvOutput csv = new CsvOutput(orders)) {
            beans.getBean(CardOrderExport.class).writeTo(csv, 0);
        }
        assertThat(cells(orders.toString())).contains(cell);
        assertThat(mail()).hasSize(2).allSatisfy(letter -> {
            assertThat(letter.recipient()).isEqualTo("anna@example.org");
            assertThat(letter.body()).startsWith("Dear " + oneLine + ",");
        });
    }

    @Test
    void anOversizedRequestIsRefusedAndMetricsAreNotPublic() {
        assertThat(stranger().signIn("1".repeat(8001), "1").status()).isEqualTo(413);
        assertThat(stranger().signIn("1".repeat(8000), "1").status()).isEqualTo(422);
        assertThat(till("shop", 1, 9)
                        .post("/cards/check", null, " ".repeat(70_000))
                        .code())
                .isEqualTo("content_too_large");
        assertThat(Stream.of("/actuator", "/actuator/metrics", "/actuator/prometheus")
                        .map(path -> stranger().get(path).status()))
                .containsOnly(401);
    }

    @Test
    void aPhoneWhoseNameTheFirewallRefusesSignsInAndIsRecorded() {
        startWith(new Feeds().person(ANNA).sim("m", ANNA));
        givePassword(ANNA);
        Visitor phone = stranger();
        phone.signIn(ANNA, Visitor.PASSWORD);

        Visitor.Answer answer = phone.send(MockMvcRequestBuilders.post("/login/code")
                .param("code", latestCode())
                .header("User-Agent", "iPhone X\u00ca\u0080")
                .with(csrf()));

        assertThat(answer.location()).isEqualTo("/");
        assertThat(rows(csv -> beans.getBean(AuditExport.class).writeTo(csv, ANNA)))
                .last()
                .asString()
                .contains("signed_in");
    }

    @Test
    void anHtmxStepWithAStaleTokenGetsAFreshPage() {
        startWith(new Feeds().person(ANNA).sim("m", ANNA));

        Visitor.Answer answer = signedIn(ANNA)
                .send(MockMvcRequestBuilders.post("/stay")
                        .header("HX-Request", "true")
                        .param("_csrf", "stale"));

        assertThat(answer.response().getHeader("HX-Refresh")).isEqualTo("true");
    }

    private static List<String> cells(String csv) throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(csv)) {
            return reader.stream().flatMap(row -> row.getFields().stream()).toList();
        }
    }
}
