package hu.kapcsolat.cli;

import hu.kapcsolat.KapcsolatApplication;
import hu.kapcsolat.demo.DemoMode;
import java.util.function.Consumer;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts the application: whole for a portal, or only as much of it as a command asks for. */
final class Launcher {
    private Launcher() {}

    static ConfigurableApplicationContext portal(boolean demo) {
        return application(demo).run();
    }

    static <T> void with(Class<T> type, Consumer<T> work) {
        try (ConfigurableApplicationContext context = application(false)
                .web(WebApplicationType.NONE)
                .lazyInitialization(true)
                .run()) {
            work.accept(context.getBean(type));
        }
    }

    /** The command alone decides whether this is the demo: no setting can put made-up customers into real data. */
    private static SpringApplicationBuilder application(boolean demo) {
        return new SpringApplicationBuilder(KapcsolatApplication.class).initializers(new DemoMode(demo));
    }
}
