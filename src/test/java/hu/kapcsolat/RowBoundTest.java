package hu.kapcsolat;

import static hu.kapcsolat.support.Visitor.csrf;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobRunner;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.support.Crowd;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Till;
import hu.kapcsolat.support.Visitor;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpMethod;
import org.springframework.web.bind.annotation.RequestBody;
import tools.jackson.databind.json.JsonMapper;

/** No route's cost depends on other customers' data: among a crowd of them, each reads only a few rows. */
class RowBoundTest extends RouteWalk {
    private static final int MOST_ROWS = Crowd.SIZE / 4;

    private final Map<String, Long> rowsRead = new TreeMap<>();

    @BeforeEach
    void beaHasASecondIdAndThereIsAJobAndAPurchaseToCopy() {
        String other = "200000002";
        load(new Feeds()
                .add("customers", other + ",individual,Titkos Bea,1980-01-01,bea2@example.org")
                .sim("second-sim", other)
                .add("invoices", "X,second-sim,2026-11,1"));
        givePassword(other);
        unify(signedIn(BEA), other);
        beas.put("cardId", Long.toString(accountCard(BEA).card().id()));
        JobRunner jobs = beans.getBean(JobRunner.class);
        jobs.start(beas.get("job"), new JobType("import"), "", progress -> progress.report(Phrase.text("Imported.")));
        await().until(() -> !jobs.get(beas.get("job")).isRunning());
        spend(BEA, 1);
    }

    @Test
    void everyRouteReadsFewRowsAmongManyCustomers() {
        Crowd.fill(beans, tables());

        assertEveryRouteIsBounded();
    }

    @Test
    void thatHoldsThoughTheStatisticsSayThatTheTablesAreNearlyEmpty() {
        jdbc.sql("ANALYZE TABLE "
                        + tables().stream()
                                .map(table -> table + " PERSISTENT FOR ALL")
                                .collect(joining(", ")))
                .query()
                .listOfRows();
        Crowd.fill(beans, tables());

        assertEveryRouteIsBounded();
    }

    @AfterEach
    void forgetStatisticsAndTheCrowdsMail() {
        jdbc.sql("DELETE FROM queued_message").update();
        Stream.of("table_stats", "column_stats", "index_stats")
                .forEach(table -> jdbc.sql("DELETE FROM mysql." + table).update());
        jdbc.sql("FLUSH TABLES").update();
    }

    private void assertEveryRouteIsBounded() {
        walkTheTill();
        for (String term : List.of("Titkos", BEA, BEAS_CARD, "+36 30 123 4567", beas.get("request"))) {
            Visitor agent = staff(StaffRole.AGENT);
            measure(
                    "search for " + term,
                    () -> assertThat(agent.post("/staff", "term", term).status())
                            .isLessThan(400));
        }
        // Pages come first, because what is posted may remove what they show.
        for (Route route : routes().stream()
                .sorted(comparing(route -> !route.method().equals(HttpMethod.GET)))
                .toList()) {
            Visitor visitor = visitorFor(route);
            measure(
                    route.toString(),
                    () -> assertThat(visitor.send(request(route).with(csrf())).status())
                            .as("%s", route)
                            .isLessThan(500));
        }

        assertThat(rowsRead).hasSizeGreaterThan(100);
        assertThat(rowsRead.entrySet())
                .filteredOn(route -> route.getValue() > MOST_ROWS)
                .isEmpty();
    }

    /** Each route gets a new sign-in, since some end theirs. */
    private Visitor visitorFor(Route route) {
        jdbc.sql("DELETE FROM try_count WHERE subject NOT LIKE '3%'").update();
        jdbc.sql("DELETE FROM session WHERE id_hash NOT LIKE '30000%'").update();
        if (PUBLIC.contains(route.pattern())) {
            return stranger();
        }
        givePassword(BEA);
        return isStaffs(route) ? staff(StaffRole.ADMINISTRATOR) : signedIn(BEA);
    }

    /** A till's route gets a body with every field that it takes. */
    private void walkTheTill() {
        Till till = till("shop", 5000, 600);
        String card = withPin(BEA);

        Map<String, Object> fields =
                Map.of("cardNumber", card, "pin", PIN, "customerId", BEA, "password", Visitor.PASSWORD, "points", 5);
        handlers().forEach((route, handler) -> {
            if (route.pattern().startsWith("/api/v1/") && route.method().equals(HttpMethod.POST)) {
                Map<String, Object> body = Arrays.stream(handler.getMethodParameters())
                        .filter(parameter -> parameter.hasParameterAnnotation(RequestBody.class))
                        .flatMap(parameter ->
                                Arrays.stream(parameter.getParameterType().getRecordComponents()))
                        .collect(toMap(field -> field.getName(), field -> fields.get(field.getName())));
                String purchase = till.pay(card, PIN, 10).reference();
                String path = route.pattern().substring("/api/v1".length()).replace("{reference}", purchase);
                measure(
                        route.toString(),
                        () -> assertThat(till.post(
                                                path,
                                                UUID.randomUUID().toString(),
                                                JsonMapper.shared().writeValueAsString(body))
                                        .status())
                                .as("%s", route)
                                .isBetween(200, 201));
            }
        });
    }

    private void measure(String name, Runnable request) {
        long before = serversRowsRead();
        request.run();
        rowsRead.put(name, serversRowsRead() - before);
    }

    /** Rows that an index condition turns away are not in the Handler_read counters, so they are added. */
    private long serversRowsRead() {
        return Stream.of("Handler_read%", "Handler_icp_attempts")
                .flatMap(
                        counters -> jdbc
                                .sql("SHOW GLOBAL STATUS LIKE '" + counters + "'")
                                .query((row, n) -> row.getLong(2))
                                .list()
                                .stream())
                .mapToLong(Long::longValue)
                .sum();
    }
}
