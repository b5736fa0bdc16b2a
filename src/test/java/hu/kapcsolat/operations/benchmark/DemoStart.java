package hu.kapcsolat.operations.benchmark;

import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.SocketClient;
import java.io.IOException;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** Times {@code bin/demo} on a data folder that it has used before. */
final class DemoStart {
    private DemoStart() {}

    static double secondsForSecond() throws IOException {
        Jar demo = Jar.startedBy(Path.of("bin/demo").toAbsolutePath().toString());
        secondsToFirstPage(demo);
        double seconds = secondsToFirstPage(demo);
        FileSystemUtils.deleteRecursively(demo.data().getParent());
        return seconds;
    }

    private static double secondsToFirstPage(Jar demo) throws IOException {
        long start = System.nanoTime();
        try (Jar.Running running = demo.start()) {
            new SocketClient().get(running.address() + "/login").expect(200);
            return ResultTable.secondsSince(start);
        }
    }
}
