package hu.kapcsolat.operations.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.PortalClient;
import hu.kapcsolat.support.TestFolders;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

@Order(2)
class CommandsIT {
    private final Jar jar = new Jar();

    @Test
    void helpVersionAndWrongUsageNeedNoDatabase() {
        assertThat(jar.ok("--help").out()).contains("serve", "demo", "import", "close", "export", "check", "sample");
        assertThat(jar.ok("--version").out()).matches("kapcsolat \\d+\\.\\d+\\.\\d+\\s*");
        assertThat(Stream.of(
                        "frobnicate",
                        "export",
                        "close 2026-13",
                        "import",
                        "import --undo x",
                        "repair --customer 1",
                        "erase",
                        "erase --due --customer 100000001",
                        "sign-out",
                        "pepper",
                        "sample x --customers 0"))
                .allSatisfy(line -> assertThat(jar.run((Object[]) line.split(" ", -1)))
                        .extracting(Jar.Result::status, Jar.Result::out)
                        .containsExactly(2, ""));
        assertThat(jar.data()).doesNotExist();
    }

    @Test
    void theExampleRunsBesideThePortalAndSurvivesAKill() throws Exception {
        Jar.Running portal = jar.start();
        try {
            String address = portal.address();
            PortalClient client = new PortalClient();
            assertThat(client.get(address + "/login").body())
                    .contains("This portal has no customers yet", "Rehearsal: the portal takes today to be");
            assertThat(client.get(address + "/actuator/health").body())
                    .contains("\"status\":\"UP\"")
                    .doesNotContain("MariaDB");

            assertThat(jar.ok("import", TestFolders.example("programme/feeds")).out())
                    .isEmpty();
            assertThat(jar.ok("close").err()).contains("Closed 2024-04", "Closed 2026-11");
            assertThat(client.get(address + "/login").body()).doesNotContain("no customers yet");

            // The embedded server doubles as an external one for a second installation.
            String url = "jdbc:mariadb://127.0.0.1:" + Jar.read(jar.data().resolve("database/port")) + "/kapcsolat";
            Jar other = new Jar().with("SPRING_DATASOURCE_URL", url).with("SPRING_DATASOURCE_USERNAME", "kapcsolat");
            assertThat(other.with("SPRING_DATASOURCE_PASSWORD", "wrong")
                            .run("check")
                            .err())
                    .contains("cannot be reached")
                    .doesNotContain("\tat ");
            assertThat(other.with(
                                    "SPRING_DATASOURCE_PASSWORD",
                                    Jar.read(jar.data().resolve("database/password")))
                            .ok("check")
                            .err())
                    .contains("agree");
            assertThat(other.run("serve").err()).startsWith("The pepper is missing");
            assertThat(other.with("KAPCSOLAT_PEPPER", "x".repeat(32))
                            .run("serve")
                            .err())
                    .contains("is not the one that this database");
            assertThat(other.data().resolve("database")).doesNotExist();
        } finally {
            portal.kill();
        }
        assertThat(jar.database()).as("the killed portal's database").isPresent();

        assertThat(Feeds.withoutLastColumn(jar.ok("export", "members").out()).lines())
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(TestFolders.example("programme/members.csv")));
        assertThat(jar.database()).as("the last user stops the database").isEmpty();
        assertThat(jar.ok("export", "ledger").out())
                .startsWith("entry,customer_id,")
                .contains(",expiry,-");
        assertThat(Files.getPosixFilePermissions(jar.data().resolve("database/password")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void anExpectedErrorIsOneMessageAndStatusOne() {
        Jar packed = Jar.packed();
        Jar.Result badRow = packed.run(
                "import", new Feeds().add("customers", "x,individual,Ödön").write());
        Jar.Result badDate = packed.with("KAPCSOLAT_TODAY", "soon").run("close", "2026-11");

        Jar.Result badUrl = new Jar()
                .with("SPRING_DATASOURCE_URL", "jdbc:mysql://127.0.0.1/kapcsolat")
                .run("serve");

        assertThat(badUrl.err())
                .startsWith("The setting SPRING_DATASOURCE_URL cannot be read")
                .hasLineCount(1);
        assertThat(badRow.err())
                .startsWith("Created a new, empty database in ")
                .contains("customers.csv, line 2, column customer_id");
        assertThat(badDate.err()).startsWith("The setting KAPCSOLAT_TODAY cannot be read: write a date as YYYY-MM-DD.");
        assertThat(List.of(badRow, badDate, badUrl)).allSatisfy(result -> {
            assertThat(result.status()).isOne();
            assertThat(result.err()).doesNotContain("\tat ");
        });
    }
}
