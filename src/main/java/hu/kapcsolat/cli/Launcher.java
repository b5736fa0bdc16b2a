package hu.kapcsolat.cli;

import hu.kapcsolat.KapcsolatApplication;
import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.demo.DemoMode;
import hu.kapcsolat.platform.ClockConfiguration;
import hu.kapcsolat.platform.Settings;
import java.util.function.Consumer;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;

/** Starts the application: whole for a portal, or only as much of it as a command asks for. */
final class Launcher {
    private static String commandLine = "";

    private Launcher() {}

    @EnableConfigurationProperties(Settings.class)
    @Import(ClockConfiguration.class)
    static class SettingsOnly {}

    static ConfigurableApplicationContext portal(boolean demo) {
        return application(demo).run();
    }

    /** For a command that uses the database, and so goes into the audit trail. No command takes a secret as an argument. */
    static <T> void with(Class<T> type, Consumer<T> work) {
        try (ConfigurableApplicationContext context = forCommand()) {
            context.getBean(Audit.class).record(Action.COMMAND, null, commandLine);
            work.accept(context.getBean(type));
        }
    }

    /** For a bean that needs nothing but the settings and the clock. */
    static <T> void withoutDatabase(Class<T> type, Consumer<T> work) {
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(SettingsOnly.class, type)
                .web(WebApplicationType.NONE)
                .run()) {
            work.accept(context.getBean(type));
        }
    }

    static void startedWith(String... arguments) {
        commandLine = String.join(" ", arguments);
    }

    private static ConfigurableApplicationContext forCommand() {
        return application(false)
                .web(WebApplicationType.NONE)
                .properties("management.prometheus.metrics.export.enabled=false")
                .lazyInitialization(true)
                .run();
    }

    /** The command alone decides whether this is the demo: no setting can put made-up customers into real data. */
    private static SpringApplicationBuilder application(boolean demo) {
        return new SpringApplicationBuilder(KapcsolatApplication.class).initializers(new DemoMode(demo));
    }
}
