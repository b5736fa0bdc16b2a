package hu.kapcsolat.operations.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.PortalClient;
import hu.kapcsolat.support.TestFolders;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

/** What the jar does when nothing has been set, or when something has been set wrong. */
class DefaultsIT {

    private final Jar jar = new Jar();

    @Test
    void aMistypedDataFolderIsRefusedAndLeftAlone() {
        for (String command : List.of("export members", "status", "close", "import --undo")) {
            Jar.Result result = jar.run((Object[]) command.split(" ", -1));

            assertThat(result.status()).as(command).isOne();
            assertThat(result.out()).isEmpty();
            assertThat(result.err()).contains("There is no database in", "KAPCSOLAT_DATA");
        }
        assertThat(jar.data()).doesNotExist();
    }

    @Test
    void aLivePortalIsSecureTrustsALocalProxyAndMakesNoFeeUp() throws Exception {
        jar.with("KAPCSOLAT_PUBLIC_URL", "https://portal.example.org")
                .with("KAPCSOLAT_OPERATOR_EMAIL", "points@example.org");
        assertThat(jar.run("serve").err()).contains("has not started", "SPRING_MAIL_HOST");

        // Nothing is sent by mail here, so the server is never asked.
        jar.with("SPRING_MAIL_HOST", "127.0.0.1");
        try (Jar.Running portal = jar.start("serve")) {
            PortalClient visitor = new PortalClient();
            HttpResponse<String> page = visitor.get(portal.address() + "/login");
            assertThat(page.headers().firstValue("Strict-Transport-Security")).isPresent();
            assertThat(page.headers().allValues("Set-Cookie"))
                    .isNotEmpty()
                    .allSatisfy(
                            cookie -> assertThat(cookie).startsWith("__Host-").contains("Secure"));
            assertThat(page.body()).doesNotContain("java -jar");

            visitor.post(portal.address() + "/login", "customerId=100000001&password=11112");
            assertThat(jar.ok("export", "audit").out()).contains("192.0.2.1");

            jar.ok(
                    "import",
                    new Feeds()
                            .prepaidOnly("100000001", "p", "06301234567")
                            .add("contracts", "net,100000001,internet,2026-12-01,,,,,2026-10-12")
                            .write());
        }
        try (Jar.Running portal = jar.start("serve")) {
            portal.address();
            await().until(() -> jar.ok("status").out().contains("KAPCSOLAT_FEES_ENTRY is not set"));
            assertThat(jar.ok("export", "penalties").out()).hasLineCount(1);
            assertThat(jar.ok("status").out())
                    .contains("No SMS centre is connected")
                    .doesNotContain("SMS to send:              0");
        }
        assertThat(jar.data().resolve("outbox")).doesNotExist();
    }

    @Test
    void afterARestoreNoNumberIsGivenOutAgainAndNoRowIsTakenTwice() throws Exception {
        Path backup = TestFolders.fresh("backup").resolve("backup.zip");
        orderACard("100000001");
        jar.ok("backup", backup);
        orderACard("100000002");
        long taken = lastNumber(0, "100000001", "100000002");

        for (String next : List.of("100000003", "100000004")) {
            FileSystemUtils.deleteRecursively(jar.data());
            jar.ok("restore", backup);
            orderACard(next);

            taken = lastNumber(taken, next);
        }
    }

    /** A Platinum card without a number is ordered as it is imported. */
    private void orderACard(String customerId) {
        jar.ok(
                "import",
                new Feeds()
                        .person(customerId)
                        .sim("m" + customerId, customerId)
                        .add("levels", customerId + ",m" + customerId + ",platinum,2026-01-01")
                        .write());
    }

    private long lastNumber(long after, String... customerIds) {
        List<String[]> rows = jar.ok("export", "card-orders", "--after", after)
                .out()
                .lines()
                .skip(1)
                .map(row -> row.split(",", -1))
                .toList();
        assertThat(rows).map(row -> row[7]).containsExactly(customerIds);
        return Long.parseLong(rows.get(rows.size() - 1)[0]);
    }
}
