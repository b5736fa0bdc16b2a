package hu.kapcsolat.operations.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.operations.status.StatusReport;
import hu.kapcsolat.operations.status.StatusService;
import hu.kapcsolat.platform.RefusalException;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "status",
        description = "Show the problems, what is imported and closed, what waits, and what to run next.")
final class StatusCommand implements Runnable {
    @Option(names = "--json", description = "Write it as JSON.")
    private boolean json;

    @Option(names = "--check", description = "Exit with status 1 while there is a problem.")
    private boolean check;

    @Override
    public void run() {
        Launcher.with(StatusService.class, status -> {
            StatusReport report = status.report();
            new PrintWriter(System.out, true, UTF_8).println(json ? report.asJson() : report.asText());
            if (check && !report.problems().isEmpty()) {
                throw new RefusalException("Problems: " + report.problems().size() + ".");
            }
        });
    }
}
