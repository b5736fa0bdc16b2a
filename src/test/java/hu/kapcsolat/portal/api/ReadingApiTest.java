package hu.kapcsolat.portal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.loyalty.till.Partner;
import hu.kapcsolat.loyalty.till.PartnerService;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.portal.backoffice.AuditExport;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.UnattendedTest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReadingApiTest extends UnattendedTest {
    private String key;

    @BeforeEach
    void annaHasPoints() {
        load(new Feeds().person(ANNA).goldSim("m", ANNA, 1000).add("bundles", "ours," + ANNA + ",family,2016-01-01,m"));
        key = beans.getBean(PartnerService.class).issueOwnKey("crm", 600);
    }

    private JsonNode get(String path) throws Exception {
        return JsonMapper.shared()
                .readTree(beans.getBean(MockMvc.class)
                        .perform(MockMvcRequestBuilders.get("/api/v1" + path).header("Authorization", "Bearer " + key))
                        .andReturn()
                        .getResponse()
                        .getContentAsString(UTF_8));
    }

    @Test
    void aCustomerIsReadWithoutTheCardsNumberAndTheReadIsRecorded() throws Exception {
        JsonNode anna = get("/customers/" + ANNA);

        assertThat(Stream.of(
                                "/level",
                                "/balance",
                                "/nextExpiryOn",
                                "/nextExpiryPoints",
                                "/cards/0/canSpend",
                                "/cards/0/contractIds/0",
                                "/bundles/0/bundleId")
                        .map(path -> anna.at(path).asString()))
                .containsExactly("gold", "1000", "2028-01-31", "1000", "true", "m", "ours");
        assertThat(anna.toString())
                .doesNotContain(accountCard(ANNA).card().number().digits());
        assertThat(anna.propertyNames())
                .containsExactlyInAnyOrderElementsOf(get("/openapi.json")
                        .at("/components/schemas/CustomerStanding/properties")
                        .propertyNames());
        assertThat(rows(csv -> beans.getBean(AuditExport.class).writeTo(csv, ANNA)))
                .anyMatch(row -> row.contains("system:crm,looked_up"));
        assertThat(get("/customers/" + BEA).get("code").asString()).isEqualTo("unknown_customer");
        assertThat(get("/events?after=x").get("code").asString()).isEqualTo("invalid_request");
    }

    @Test
    void eventsComeOnceInOneOrderAndStillGoToBilling() throws Exception {
        buyBillCredit(ANNA, 100);
        signedIn(ANNA).post("/account/privacy/consents", "marketing", "yes");
        JsonNode first = get("/events");
        buyBillCredit(ANNA, 200);
        JsonNode second = get("/events?after=" + first.get("next"));

        assertThat(first.findValuesAsString("export")).containsExactly("redemptions", "request-changes");
        assertThat(second.get("events")).hasSize(1);
        assertThat(get("/events?after=" + second.get("next")).get("events")).isEmpty();
        run();
        assertThat(collected("redemptions"))
                .hasSize(2)
                .last()
                .isEqualTo(second.at("/events/0/row")
                        .valueStream()
                        .map(JsonNode::asString)
                        .collect(joining(",")));
    }

    @Test
    void aSystemIsNoPartner() {
        PartnerService partners = beans.getBean(PartnerService.class);

        assertThat(partners.listings()).isEmpty();
        assertThatThrownBy(() -> partners.issueKey("crm")).isInstanceOf(RefusalException.class);
        assertThatThrownBy(() -> partners.save(new Partner("crm", "A shop", 10, 10)))
                .isInstanceOf(RefusalException.class);
    }
}
