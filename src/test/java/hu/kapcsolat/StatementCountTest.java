package hu.kapcsolat;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Visitor;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The SQL statements behind each page, as the server counts them. A longer history must not add any. */
class StatementCountTest extends SpendingTest {
    private static final Map<String, Long> STATEMENTS = Map.ofEntries(
            Map.entry("/", 5L),
            Map.entry("/points", 8L),
            Map.entry("/points/scores", 6L),
            Map.entry("/cards", 6L),
            Map.entry("/bundles", 4L),
            Map.entry("/rewards", 10L),
            Map.entry("/services", 4L),
            Map.entry("/requests", 4L),
            Map.entry("/bills", 5L),
            Map.entry("/unify", 4L),
            Map.entry("/account", 4L));

    @Test
    void aPageTakesAFixedNumberHoweverLongTheHistory() {
        clock.setDay("2026-02-10");
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 1000).charges("m", "2026-01", "2026-01", 5000));
        close("2026-01");
        spend(ANNA, 10);
        assertThat(statementsByPage()).isEqualTo(STATEMENTS);

        clock.setDay("2028-06-10");
        load(new Feeds()
                .charges("m", "2026-02", "2028-05", 5000)
                .add("plans", "m,2026-01-01,Mobil S 2017,3000", "m,2027-01-01,Mobil M 2017,5000")
                .add("holds", "m,overdue,2026-05-02,2026-05-09", "m,overdue,2027-05-02,2027-05-09"));
        close("2028-05");
        IntStream.range(0, 30).forEach(any -> spend(ANNA, 10));
        assertThat(statementsByPage()).isEqualTo(STATEMENTS);
    }

    @Test
    void aFileTakesNoneEvenWithASignInsCookie() {
        startWith(new Feeds().person(ANNA).sim("m", ANNA));
        Visitor anna = signedIn(ANNA);

        assertThat(leastFor(
                        () -> assertThat(anna.get("/assets/icons.svg").status()).isEqualTo(200)))
                .isZero();
    }

    @Test
    void aCloseTakesAsManyForTwoCustomersAsForTwoHundred() {
        startWith(billed(2, "2026-09"));
        close("2026-09");
        load(billed(2, "2026-10"));
        long few = selectsToClose("2026-10");
        load(billed(200, "2026-11"));
        repair();

        assertThat(selectsToClose("2026-11")).isEqualTo(few);
    }

    private static Feeds billed(int customers, String month) {
        Feeds feeds = new Feeds();
        IntStream.range(0, customers)
                .mapToObj(number -> Integer.toString(300_000_000 + number))
                .forEach(id -> feeds.person(id).goldSim("s" + id, id, 100).charges("s" + id, month, month, 5000));
        return feeds;
    }

    private long selectsToClose(String month) {
        return counted("COM_SELECT", () -> close(month));
    }

    private Map<String, Long> statementsByPage() {
        Visitor anna = signedIn(ANNA);
        return STATEMENTS.keySet().stream()
                .collect(toMap(
                        identity(),
                        page -> leastFor(
                                () -> assertThat(anna.get(page).status()).isEqualTo(200))));
    }

    /** The counter is the whole server's, and the pool may open a connection at any time. */
    private long leastFor(Runnable request) {
        return LongStream.generate(() -> counted("QUESTIONS", request))
                .limit(3)
                .min()
                .orElseThrow();
    }

    private long counted(String counter, Runnable work) {
        long before = status(counter);
        work.run();
        return status(counter) - before - 1;
    }

    private long status(String counter) {
        return jdbc.sql("SELECT variable_value FROM information_schema.global_status WHERE variable_name = ?")
                .param(counter)
                .query(Long.class)
                .single();
    }
}
