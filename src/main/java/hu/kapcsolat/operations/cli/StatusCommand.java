package hu.kapcsolat.operations.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.operations.status.StatusReport;
import hu.kapcsolat.operations.status.StatusService;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "status", description = "Show what is imported and closed, what waits, and what to run next.")
final class StatusCommand implements Runnable {
    @Option(names = "--json", description = "Write it as JSON.")
    private boolean json;

    @Override
    public void run() {
        Launcher.with(StatusService.class, status -> {
            StatusReport report = status.report();
            new PrintWriter(System.out, true, UTF_8).println(json ? report.asJson() : report.asText());
        });
    }
}
