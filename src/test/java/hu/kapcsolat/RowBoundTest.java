package hu.kapcsolat;

import static hu.kapcsolat.support.Visitor.csrf;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.job.Attempt;
import hu.kapcsolat.platform.job.JobRepository;
import hu.kapcsolat.platform.job.JobState;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.support.Crowd;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.FormFiller;
import hu.kapcsolat.support.Till;
import hu.kapcsolat.support.Visitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpMethod;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.json.JsonMapper;

/** No route's cost depends on other customers' data: among a crowd of them, each reads only a few rows. */
class RowBoundTest extends RouteWalk {
    private static final String THIRD_ID = "200000003";
    private static final int MOST_ROWS = Crowd.SIZE / 4;

    private static final Map<String, String> ANSWERS = Map.of(
            "password",
            Visitor.PASSWORD,
            "current",
            Visitor.PASSWORD,
            "secret",
            PIN,
            "customerId",
            BEA,
            "customer_id",
            BEA,
            "email",
            "new@example.org",
            "term",
            BEA,
            "login",
            "administrator",
            "number",
            "06 30 765 4321");

    private static final String FORM = "main form[method=post]";
    private static final String LONG_PASSWORD = "a made-up pass phrase";
    private static final Map<String, Map<String, String>> OWN_ANSWERS = Map.of(
            "/staff/admin/accounts/new",
            Map.of("login", "madeup"),
            "/staff/admin/campaigns/edit",
            Map.of("multiplier", "2", "fixed_points", ""),
            "/account/password",
            Map.of("newPassword", "73915", "repeated", "73915"),
            "/staff/account",
            Map.of("newPassword", LONG_PASSWORD, "repeated", LONG_PASSWORD),
            "/cards/{cardId}/pin",
            Map.of("current", PIN, "newPin", "518", "repeated", "518"),
            "/cards/{cardId}/pin/reset",
            Map.of("newPin", "518", "repeated", "518"),
            "/unify",
            Map.of("customerId", THIRD_ID, "otherId", THIRD_ID),
            "/staff/customers/{customerId}/unify",
            Map.of("other_id", THIRD_ID));

    /** These start bulk work, or need a key or a token that the walk lacks. They are measured only as they are refused. */
    private static final Set<String> REFUSED = Set.of(
            "/staff/admin/erase",
            "/staff/admin/feeds",
            "/staff/admin/jobs/{job}",
            "/staff/admin/partners/{partner}/keys/{keyId}",
            "/staff/account/passkeys/{passkey}",
            "/staff/account/passkeys/{passkey}/remove",
            "/unsubscribe/{token}");

    /** Even an empty form starts these, in a thread whose reads would count against the next route. */
    private static final Set<String> DRY_RUNS = Set.of("/staff/admin/repair", "/staff/admin/feeds/undo");

    private final Map<String, Long> rowsRead = new TreeMap<>();

    @BeforeEach
    void beaHasASecondIdAndThereIsAJobAndAPurchaseToCopy() {
        String other = "200000002";
        load(new Feeds()
                .add("customers", other + ",individual,Titkos Bea,1980-01-01,bea2@example.org")
                .add("customers", THIRD_ID + ",individual,Titkos Bea,1980-01-01,bea3@example.org")
                .sim("second-sim", other)
                .sim("third-sim", THIRD_ID)
                .add("invoices", "X,second-sim,2026-11,1"));
        givePassword(other);
        givePassword(THIRD_ID);
        staff(StaffRole.ADMINISTRATOR);
        unify(signedIn(BEA), other);
        beas.put("cardId", Long.toString(accountCard(BEA).card().id()));
        beans.getBean(JobRepository.class)
                .save(
                        beas.get("job"),
                        new JobType("import"),
                        Answers.NONE,
                        JobState.DONE,
                        new Attempt(clock.instant(), new BilingualText("Imported.", "Betöltve."), null));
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
        SoftAssertions softly = new SoftAssertions();
        for (Route route : routes()) {
            // An export is of every customer by its nature.
            if (route.pattern().endsWith("{export}.csv")
                    || (route.method().equals(HttpMethod.POST) && DRY_RUNS.contains(route.pattern()))) {
                continue;
            }
            Visitor.Answer bare = undone(
                    route,
                    visitor -> measured(
                            route.toString(), () -> visitor.send(request(route).with(csrf()))));
            assertThat(bare.status()).as("%s", route).isLessThan(500);
            if (route.method().equals(HttpMethod.POST) && !REFUSED.contains(route.pattern())) {
                Visitor.Answer last = isDone(bare) ? bare : undone(route, visitor -> sendItsForm(route, visitor));
                softly.assertThat(isDone(last))
                        .as("%s succeeds: %s %s", route, last.status(), last.text("#problems li"))
                        .isTrue();
            }
        }
        softly.assertAll();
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

    /** Takes back what the visit changes, which could get a later one refused. */
    private Visitor.Answer undone(Route route, Function<Visitor, Visitor.Answer> visit) {
        return new TransactionTemplate(beans.getBean(PlatformTransactionManager.class)).execute(outer -> {
            outer.setRollbackOnly();
            // The portal's own transactions join this one, but must not see it: they refuse to hash a secret in one.
            TransactionSynchronizationManager.clear();
            try {
                return visit.apply(visitorFor(route));
            } finally {
                TransactionSynchronizationManager.initSynchronization();
            }
        });
    }

    /** Fills in the form of the page at the route's address, and then confirms each review that follows. */
    private Visitor.Answer sendItsForm(Route route, Visitor visitor) {
        // Some forms are there only while there is another sign-in.
        signedIn(BEA);
        Map<String, String> answers = new HashMap<>(ANSWERS);
        answers.putAll(OWN_ANSWERS.getOrDefault(route.pattern(), Map.of()));
        Visitor.Answer page =
                visitor.send(request(new Route(HttpMethod.GET, route.pattern())).param("points", "1"));
        if (page.status() == 405) {
            String path =
                    UriComponentsBuilder.fromPath(route.pattern()).build(beas).toString();
            return measured(route + ", alone", () -> visitor.post(path, "password", Visitor.PASSWORD));
        }
        for (int step = 1;
                step <= 3 && page.status() == 200 && !page.page().select(FORM).isEmpty();
                step++) {
            Element form = page.page().select(FORM).stream()
                    .filter(one -> one.attr("action").equals(route.pattern()))
                    .findFirst()
                    .orElse(page.page().selectFirst(FORM));
            page = measured(
                    route + ", step " + step,
                    () -> visitor.post(form.attr("action"), FormFiller.fieldsOf(form, answers)));
        }
        return page;
    }

    private static boolean isDone(Visitor.Answer answer) {
        return answer.status() == 302
                || answer.status() == 204
                || (answer.status() == 200 && !answer.body().contains("<html"));
    }

    private Visitor.Answer measured(String name, Supplier<Visitor.Answer> request) {
        List<Visitor.Answer> answer = new ArrayList<>();
        measure(name, () -> answer.add(request.get()));
        return answer.get(0);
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
