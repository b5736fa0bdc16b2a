package hu.kapcsolat.operations.status;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class StatusTest extends EngineTest {
    @Test
    void itLeadsFromAnEmptyDatabaseThroughAMonthAndAMistake() {
        assertThat(status().asText()).endsWith("There are no charges yet.\nNext: import PATH");

        load(new Feeds().person(ANNA).goldSim("m", ANNA, 0).charges("m", "2026-09", "2026-10", 5000));
        assertThat(status().next()).isEqualTo("close 2026-10");

        close("2026-10");
        assertThat(status().asText()).endsWith("2026-11 is over, and has no charges.\nNext: import PATH");

        load(new Feeds().charges("m", "2026-11", "2026-12", 5000).add("invoices", "X,m,2026-10,500"));
        assertThat(status().next()).isEqualTo("close");
        assertThat(status().asText().replaceAll(" +", " "))
                .contains(
                        "charges 2026-12-10 12:00 2 rows",
                        "holds none on record",
                        "2026-10 1 1 closed",
                        "2026-11 1 0 open",
                        "2026-12 1 0 not over",
                        "Accounts awaiting repair: 1",
                        "import done 3 changed");

        close("2026-11");
        assertThat(status().asText()).endsWith("Every month that is over is closed.");

        load(new Feeds().add("invoices", "Y,m,2026-10,500"));
        assertThat(status().next()).isEqualTo("repair --dry-run");
    }

    @Test
    void aStrayFirstMonthIsNotAdvisedForClosing() {
        load(new Feeds().person(ANNA).sim("m", ANNA).add("charges", "2025-11,m,1", "2026-11,m,1"));

        assertThat(status().why()).contains("2025-12 has no charges", "--remove");
    }

    @Test
    void theJsonHasTheSameFacts() {
        load(new Feeds().person(ANNA).sim("m", ANNA).add("charges", "2026-11,m,1"));

        JsonNode json = JsonMapper.shared().readTree(status().asJson());

        assertThat(Stream.of(
                                "/today",
                                "/months/0/month",
                                "/months/0/state",
                                "/awaiting_repair",
                                "/queues/waiting_registrations",
                                "/feeds/0/imported_at",
                                "/imports/0/state",
                                "/next")
                        .map(path -> json.at(path).asString()))
                .containsExactly("2026-12-10", "2026-11", "open", "0", "0", "2026-12-10T11:00:00Z", "done", "close");
    }

    private StatusReport status() {
        return beans.getBean(StatusService.class).report();
    }
}
