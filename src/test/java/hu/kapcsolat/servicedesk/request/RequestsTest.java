package hu.kapcsolat.servicedesk.request;

import static hu.kapcsolat.support.Threads.atOnce;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import hu.kapcsolat.support.Visitor;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RequestsTest extends ServiceDeskTest {
    @BeforeEach
    void aContractWhoseIdIsNoPath() {
        startWith(new Feeds().person(ANNA).sim("m", ANNA).sim("A/1 #2", ANNA));
    }

    @Test
    void pressingConfirmSeveralTimesAtOnceFilesOneRequest() throws Exception {
        Visitor anna = signedIn(ANNA);
        String path = anna.get(anna.get("/services").page().select("#lines a").attr("href"))
                .page()
                .select("#kinds a[href$=complaint]")
                .attr("href");
        Visitor page = anna.onOnePage();

        List<String> receipts = atOnce(Collections.nCopies(
                5,
                () -> page.post(path, "description", "Slow", "confirm", "true").reference()));

        assertThat(receipts).containsOnly(receipts.get(0));
        assertThat(anna.get("/requests").page().select("#requests a")).hasSize(1);
    }

    @Test
    void bothSidesWriteAsTextUntilItIsWithdrawn() {
        String complaint = file("m/complaint", "description", "<b>{0}</b>");
        take(complaint, "answer", "message", "Which shop?");
        Visitor anna = signedIn(ANNA);
        anna.post("/requests/" + complaint, "message", "The one in town");
        anna.post("/requests/" + complaint + "/withdraw");
        assertThat(agent().get("/staff/requests/" + complaint).text("#history"))
                .containsSubsequence("<b>{0}</b>", "Which shop?", "The one in town", "Withdrawn");
        assertThat(anna.post("/requests/" + complaint, "message", "Too late").problems())
                .contains("closed");
        assertThat(anna.get("/").text("#news")).contains("Which shop?");
    }

    @Test
    void theQueueIsOrderedByDeadline() {
        file("m/complaint", "description", "Slow");
        file("m/fault", "extent", "outage", "description", "Dead");
        file("m/cancellation", "ground", "notice", "last_day", "2026-12-31");
        assertThat(agent().get("/staff/requests").text("#requests th a"))
                .isEqualTo("Fault report Cancellation Complaint");
    }
}
