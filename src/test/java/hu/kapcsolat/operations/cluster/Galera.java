package hu.kapcsolat.operations.cluster;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;

/** Three nodes of the machine's own MariaDB, on loopback, in a scratch folder. */
final class Galera implements AutoCloseable {
    static final String USER = "kapcsolat";

    /** The node on which the portal may not make triggers. */
    static final int DISTRUSTFUL = 2;

    /** A state transfer cannot run as root. */
    private static final String OWNER =
            System.getProperty("user.name").equals("root") ? "mysql" : System.getProperty("user.name");

    private final Path folder = Files.setPosixFilePermissions(
            Files.createTempDirectory("galera"), PosixFilePermissions.fromString("rwx--x--x"));
    private final String password = UUID.randomUUID().toString();
    private final List<Ports> ports = List.of(Ports.free(), Ports.free(), Ports.free());
    private final List<Process> servers = new ArrayList<>();

    Galera() throws IOException {}

    private record Ports(int sql, int replication, int catchUp, int transfer) {
        static Ports free() {
            try (ServerSocket sql = open();
                    ServerSocket replication = open();
                    ServerSocket catchUp = open();
                    ServerSocket transfer = open()) {
                return new Ports(
                        sql.getLocalPort(),
                        replication.getLocalPort(),
                        catchUp.getLocalPort(),
                        transfer.getLocalPort());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static ServerSocket open() throws IOException {
            return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        }
    }

    void start() throws IOException, InterruptedException {
        Path setUp = Files.writeString(folder.resolve("set-up.sql"), """
                FLUSH PRIVILEGES;
                CREATE DATABASE kapcsolat;
                GRANT ALL ON kapcsolat.* TO %s@'127.0.0.1' IDENTIFIED BY '%s';
                """.formatted(USER, password));
        for (int node = 0; node < ports.size(); node++) {
            List<String> install = List.of(
                    "mariadb-install-db",
                    "--no-defaults",
                    "--skip-test-db",
                    "--datadir=" + folder.resolve("node" + node),
                    "--extra-file=" + setUp);
            assertThat(launch("install", install).waitFor())
                    .as("see %s", folder)
                    .isZero();
            servers.add(launch("node" + node, options(node)));
            JdbcClient sql = node(node);
            await("node " + node + " in " + folder)
                    .ignoreExceptions()
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> status(sql, "wsrep_local_state_comment").equals("Synced"));
        }
    }

    /** Portals write to the first node that is up and in step. */
    String url() {
        return ports.stream()
                .map(port -> "127.0.0.1:" + port.sql())
                .collect(joining(
                        ",", "jdbc:mariadb:sequential://", "/kapcsolat?galeraAllowedState=4&connectTimeout=2000"));
    }

    String urlOf(int node) {
        return "jdbc:mariadb://127.0.0.1:" + ports.get(node).sql() + "/kapcsolat";
    }

    String password() {
        return password;
    }

    JdbcClient node(int node) {
        return JdbcClient.create(new DriverManagerDataSource(urlOf(node), USER, password));
    }

    static String status(JdbcClient node, String name) {
        return node.sql("SHOW GLOBAL STATUS LIKE '" + name + "'")
                .query((row, n) -> row.getString(2))
                .single();
    }

    void kill(int node) {
        servers.get(node).destroyForcibly().onExit().join();
    }

    /** After a failure the folder stays, for its logs. */
    void remove() throws IOException {
        close();
        FileSystemUtils.deleteRecursively(folder);
    }

    @Override
    public void close() {
        IntStream.range(0, servers.size()).forEach(this::kill);
    }

    private List<String> options(int node) {
        Ports own = ports.get(node);
        String others = node == 0
                ? ""
                : ports.stream().map(port -> "127.0.0.1:" + port.replication()).collect(joining(","));
        return List.of(
                "mariadbd",
                "--no-defaults",
                "--datadir=" + folder.resolve("node" + node),
                "--socket=",
                "--skip-name-resolve",
                "--bind-address=127.0.0.1",
                "--port=" + own.sql(),
                "--character-set-server=utf8mb4",
                "--binlog-format=ROW",
                "--innodb-autoinc-lock-mode=2",
                "--log-bin-trust-function-creators=" + (node == DISTRUSTFUL ? 0 : 1),
                "--wsrep-on",
                "--wsrep-provider=/usr/lib/galera/libgalera_smm.so",
                "--wsrep-sst-method=rsync",
                "--wsrep-sst-receive-address=127.0.0.1:" + own.transfer(),
                "--wsrep-cluster-address=gcomm://" + others,
                "--wsrep-node-address=127.0.0.1:" + own.replication(),
                "--wsrep-provider-options=gmcast.listen_addr=tcp://127.0.0.1:%d;ist.recv_addr=127.0.0.1:%d"
                        .formatted(own.replication(), own.catchUp()));
    }

    private Process launch(String name, List<String> command) throws IOException {
        List<String> asOwner = new ArrayList<>(command);
        asOwner.add("--user=" + OWNER);
        Process process = new ProcessBuilder(asOwner)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        return process;
    }
}
