package hu.kapcsolat.operations.cli;

import hu.kapcsolat.operations.schedule.Schedule;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.problem.ProblemList;
import picocli.CommandLine.Command;

@Command(name = "run", description = "Do once all the work that is due, as a running portal does by itself.")
final class RunCommand implements Runnable {
    @Override
    public void run() {
        Interruption.explainWith("Nothing is lost, and the work goes on where it stopped.");
        Launcher.unattended(context -> {
            ServingDefaults.requireSameMode(context.getEnvironment());
            boolean succeeded = context.getBean(Schedule.class).runOnce(new ConsoleProgress());
            context.getBean(ProblemList.class)
                    .findAll()
                    .forEach(
                            problem -> ConsoleProgress.ERR.println("Problem: " + Translator.inEnglish(problem.text())));
            if (!succeeded) {
                throw new RefusalException("Some of the work has failed. The next run tries it again.");
            }
        });
    }
}
