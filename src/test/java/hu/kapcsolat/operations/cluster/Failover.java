package hu.kapcsolat.operations.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.LoadBalancer;
import hu.kapcsolat.support.SocketClient;
import hu.kapcsolat.support.Threads;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.simple.JdbcClient;

/** {@code bin/cluster-test}: two portals on three Galera nodes lose a portal, and then the node that they write to. */
public final class Failover {
    private static final List<String> IDS = IntStream.range(0, 6)
            .mapToObj(number -> Integer.toString(100_000_001 + number))
            .toList();
    private static final int OPENING_POINTS = 100_000;
    private static final int PURCHASES_A_PHASE = 150;

    private final Galera galera;
    private final Jar jar;
    private final LoadBalancer nodes = new LoadBalancer();

    private Failover(Galera galera) {
        this.galera = galera;
        jar = Jar.packed()
                .with("SPRING_DATASOURCE_USERNAME", Galera.USER)
                .with("SPRING_DATASOURCE_PASSWORD", galera.password())
                .with("KAPCSOLAT_PEPPER", UUID.randomUUID().toString());
    }

    public static void main(String[] args) throws Exception {
        try (Galera galera = new Galera()) {
            galera.start();
            new Failover(galera).run();
            galera.remove();
        }
    }

    private void run() throws Exception {
        Traffic traffic = setUp();
        try (Jar.Running first = jar.start("serve");
                Jar.Running second = jar.start("serve")) {
            nodes.add(first);
            nodes.add(second);
            List<Callable<Object>> all = new ArrayList<>();
            // Two tills a card, so that they contend for its points.
            cards().stream().limit(2).forEach(card -> all.addAll(Collections.nCopies(2, traffic.till(card))));
            IDS.stream().skip(4).forEach(id -> all.add(traffic.subscriber(id)));
            all.add(Executors.callable(() -> breakThings(traffic, first)));
            Threads.atOnce(all, Duration.ofMinutes(8));
            traffic.signedIn.forEach(traffic::read);
        }
        verify(traffic);
    }

    private Traffic setUp() throws IOException {
        assertThat(jar.with("SPRING_DATASOURCE_URL", galera.urlOf(Galera.DISTRUSTFUL))
                        .run("staff", "set", "kata", "--name", "Made-up Kata")
                        .err())
                .contains("Set log_bin_trust_function_creators")
                .doesNotContain("\tat ");
        jar.with("SPRING_DATASOURCE_URL", galera.url());
        Feeds feeds = new Feeds();
        IDS.forEach(id ->
                feeds.person(id).goldSim("s" + id, id, OPENING_POINTS).charges("s" + id, "2026-10", "2026-11", 5000));
        jar.ok("import", feeds.write());
        jar.ok("close", "2026-10");
        jar.ok("partner", "set", "shop", "--name", "Minta Bolt", "--limit", 100, "--per-minute", 100_000);
        Traffic traffic =
                new Traffic(nodes, jar.ok("partner", "issue", "shop").out().strip());
        try (Jar.Running portal = jar.with("KAPCSOLAT_BACKGROUND_WORK", "false").start("serve")) {
            for (String id : IDS) {
                SocketClient phone = SocketClient.enrolled(portal.address(), galera.node(0), id);
                long card = galera.node(0)
                        .sql("SELECT card_id FROM card WHERE customer_id = ?")
                        .param(id)
                        .query(Long.class)
                        .single();
                phone.submit(
                                portal.address() + "/cards/" + card + "/pin/reset",
                                "password=%s&newPin=%s&repeated=%2$s"
                                        .formatted(SocketClient.passwordOf(id), Traffic.PIN))
                        .expect(302);
                traffic.signedIn.add(phone);
                traffic.phones.put(id, phone);
            }
        }
        jar.with("KAPCSOLAT_BACKGROUND_WORK", "true");
        return traffic;
    }

    private void breakThings(Traffic traffic, Jar.Running portal) {
        try {
            phase(traffic, "Everything is up", () -> {});
            phase(traffic, "A portal node is killed", portal::kill);
            assertThat(Galera.status(galera.node(1), "wsrep_local_commits"))
                    .as("writes on the second node so far")
                    .isEqualTo("0");
            phase(traffic, "The writing database node is killed", () -> galera.kill(0));
        } finally {
            traffic.stop();
        }
    }

    private static void phase(Traffic traffic, String name, Runnable blow) {
        blow.run();
        int before = traffic.receipts.size();
        long start = System.nanoTime();
        await(name).atMost(Duration.ofMinutes(1)).until(() -> traffic.receipts.size() > before + 1);
        System.err.printf(Locale.ROOT, "%s: tills are paid after %.1f s.%n", name, (System.nanoTime() - start) / 1e9);
        await(name).atMost(Duration.ofMinutes(2)).until(() -> traffic.receipts.size() > before + PURCHASES_A_PHASE);
    }

    private void verify(Traffic traffic) {
        jar.ok("close", "2026-11");
        System.err.print(jar.ok("check").err());
        long expected = IDS.size() * (OPENING_POINTS + 200L) - (long) Traffic.POINTS * traffic.receipts.size();
        for (JdbcClient survivor : List.of(galera.node(1), galera.node(2))) {
            assertThat(survivor.sql("SELECT reference FROM redemption")
                            .query(String.class)
                            .list())
                    .doesNotHaveDuplicates()
                    .containsExactlyInAnyOrderElementsOf(traffic.receipts);
            assertThat(survivor.sql("SELECT SUM(remaining) FROM lot")
                            .query(Long.class)
                            .single())
                    .isEqualTo(expected);
        }
        System.err.printf(
                Locale.ROOT,
                "Passed: %,d acknowledged purchases exist once each, and all %,d sign-ins stand, after %,d retries.%n",
                traffic.receipts.size(),
                traffic.signedIn.size(),
                nodes.retries());
    }

    private List<String> cards() {
        return galera.node(0)
                .sql("SELECT card_number FROM card ORDER BY customer_id")
                .query(String.class)
                .list();
    }
}
