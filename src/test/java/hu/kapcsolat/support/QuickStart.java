package hu.kapcsolat.support;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.operations.cli.Main;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * The tests start the jar some fifty times. So it is unpacked once, as bin/demo does it, and a first run of the demo
 * leaves an archive of its classes and a filled database to copy.
 */
final class QuickStart {
    static final List<String> FLAGS = List.of(
            Jar.HEAP,
            "-Xmn128m",
            "-XX:MetaspaceSize=256m",
            "-XX:TieredStopAtLevel=1",
            "-XX:ReservedCodeCacheSize=240m",
            "-XX:+UseSerialGC");

    private static QuickStart prepared;

    private final Path unpacked = TestFolders.fresh("unpacked");
    private final Jar first = new Jar(launcher("ArchiveClassesAtExit"));

    private QuickStart() {
        Jar.startedBy(Jar.JAVA, "-Djarmode=tools", "-jar", Jar.FILE.toString())
                .ok("extract", "--destination", unpacked);
        try (Jar.Running demo = first.start("demo")) {
            SocketClient phone = new SocketClient();
            phone.submit(demo.address() + "/login", "customerId=100200301&password=52840")
                    .expect(302);
            phone.get(demo.address() + "/").expect(200);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static synchronized QuickStart get() {
        if (prepared == null) {
            prepared = new QuickStart();
        }
        return prepared;
    }

    List<String> launcher() {
        return launcher("SharedArchiveFile");
    }

    /** Leaves out the libraries whose names start so. */
    List<String> launcherWithout(String library) throws IOException {
        String classPath = Stream.concat(
                        Stream.of(Path.of("target/classes").toAbsolutePath()),
                        SourceFiles.under(unpacked.resolve("lib")).stream())
                .filter(file -> !file.getFileName().toString().startsWith(library))
                .map(Path::toString)
                .collect(joining(File.pathSeparator));
        return Stream.of(List.of(Jar.JAVA), FLAGS, List.of("-cp", classPath, Main.class.getName()))
                .flatMap(List::stream)
                .toList();
    }

    void copyDemoTo(Path data) {
        try {
            FileSystemUtils.copyRecursively(first.data(), data);
            // Copies that start together would all try for the same port.
            Files.delete(data.resolve("demo/database/port"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> launcher(String archiving) {
        return Stream.of(
                        List.of(Jar.JAVA),
                        FLAGS,
                        List.of(
                                "-Xlog:disable",
                                "-XX:" + archiving + "=" + unpacked.resolve("classes.jsa"),
                                "-jar",
                                unpacked.resolve("kapcsolat.jar").toString()))
                .flatMap(List::stream)
                .toList();
    }
}
