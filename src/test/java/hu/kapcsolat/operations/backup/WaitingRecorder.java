package hu.kapcsolat.operations.backup;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Has a released jar write a backup in which corrected bills wait for the next close. Every SIM is Gold, and a net bill of
 * 5,000 Ft scores 100. July to October are closed, and November's bills are in.
 */
final class WaitingRecorder {

    static final String FILE = "waiting.zip";

    private WaitingRecorder() {}

    static void record(Jar release, Path folder) {
        Feeds feeds = new Feeds().person("100000001", "200000001").goldSim("parent", "200000001", 0);
        Stream.of("corrected", "late", "stopped", "companion").forEach(sim -> feeds.goldSim(sim, "100000001", 0));
        Stream.of("corrected", "stopped", "companion").forEach(sim -> feeds.charges(sim, "2026-07", "2026-11", 5000));
        release.ok("import", feeds.write());
        send(release, "contracts", "companion,100000001,mobile,2026-01-01,,parent");
        release.ok("close", "2026-08");
        send(release, "charges", "2026-08,corrected,7000");
        release.ok("close", "2026-09");
        send(release, "contracts", "stopped,100000001,mobile,2026-01-01,,,no", "companion,100000001,mobile,2026-01-01");
        release.ok("close", "2026-10");
        send(
                release,
                "charges",
                "2026-10,corrected,9000",
                "2026-10,late,5000",
                "2026-07,stopped,6000",
                "2026-07,companion,6000");
        release.ok("backup", folder.resolve(FILE));
    }

    private static void send(Jar release, String feed, String... rows) {
        release.ok("import", new Feeds().add(feed, rows).write());
    }
}
