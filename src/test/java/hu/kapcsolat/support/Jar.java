package hu.kapcsolat.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The packaged jar, run as an operator would: from another folder, in a 512 MB heap, on a data folder of its own. */
public final class Jar {
    private static final Path FILE = Path.of("target/kapcsolat.jar").toAbsolutePath();
    private static final Pattern ADDRESS = Pattern.compile("running at (http://localhost:\\d+)");

    private final Path folder = TestFolders.fresh("jar");
    private final Map<String, String> settings = new HashMap<>(Map.of(
            "KAPCSOLAT_DATA",
            "my data",
            "KAPCSOLAT_TODAY",
            "2026-12-10",
            "SERVER_PORT",
            "0",
            "SERVER_ADDRESS",
            "127.0.0.1"));

    public record Result(int status, String out, String err) {}

    /** A process that has been started. */
    public record Running(Process process, Path outFile, Path errFile) implements AutoCloseable {
        /** Waits until the portal has printed it. */
        public String address() {
            await().atMost(Duration.ofMinutes(3))
                    .until(() -> ADDRESS.matcher(err()).find() || !process.isAlive());
            return ADDRESS.matcher(err())
                    .results()
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(err()))
                    .group(1);
        }

        public String err() {
            return read(errFile);
        }

        public Result finish() {
            await().atMost(Duration.ofMinutes(3)).until(() -> !process.isAlive());
            return new Result(process.exitValue(), read(outFile), err());
        }

        public void kill() {
            process.destroyForcibly();
            finish();
        }

        @Override
        public void close() {
            process.destroy();
            finish();
        }
    }

    public Jar with(String setting, String value) {
        settings.put(setting, value);
        return this;
    }

    public Path data() {
        return folder.resolve("my data");
    }

    /** The embedded database's process, while it runs. */
    public Optional<ProcessHandle> database() {
        return ProcessHandle.of(Long.parseLong(read(data().resolve("database/process"))))
                .filter(process -> process.info().commandLine().isPresent());
    }

    public Result run(Object... arguments) {
        return start(arguments).finish();
    }

    /** Runs a command that must succeed. */
    public Result ok(Object... arguments) {
        Result result = run(arguments);
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    public Running start(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                FILE.toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        try {
            Path out = Files.createTempFile(folder, "out", ".txt");
            Path err = Files.createTempFile(folder, "err", ".txt");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment()
                    .keySet()
                    .removeIf(name -> name.startsWith("SPRING_") || name.startsWith("KAPCSOLAT_"));
            builder.environment().putAll(settings);
            Process process = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            return new Running(process, out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
