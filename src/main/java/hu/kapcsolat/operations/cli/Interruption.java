package hu.kapcsolat.operations.cli;

import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

/** Says that a command was stopped by Ctrl+C or a signal, and what to run. */
final class Interruption {
    private static volatile String explanation = "";
    private static volatile boolean happened;

    private Interruption() {}

    /** Sets what the message says of the state that the command leaves. */
    static void explainWith(String state) {
        explanation = state.isEmpty() ? "" : state + " ";
    }

    static void watch(String commandLine, Runnable command) {
        Thread hook = new Thread(() -> {
            happened = true;
            // The work fails as its database goes away, and those failures would bury the message.
            LoggingSystem.get(Interruption.class.getClassLoader())
                    .setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.OFF);
            ConsoleProgress.ERR.println("\nInterrupted. " + explanation + "Run \"" + commandLine + "\" again.");
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            command.run();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                happened = true;
            }
        }
    }

    static boolean happened() {
        return happened;
    }
}
