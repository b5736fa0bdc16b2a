package hu.kapcsolat.operations.cli;

import hu.kapcsolat.KapcsolatApplication;
import hu.kapcsolat.loyalty.scoring.CatalogueHistory;
import hu.kapcsolat.operations.demo.DemoMode;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.SchemaVersionRepository;
import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.job.JobRecorder;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.time.ClockConfiguration;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.data.jdbc.autoconfigure.DataJdbcRepositoriesAutoConfiguration;
import org.springframework.boot.flyway.autoconfigure.FlywayAutoConfiguration;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationInitializer;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcClientAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcTemplateAutoConfiguration;
import org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/** Starts the application: whole for a portal, or only as much of it as a command asks for. */
final class Launcher {

    private static final AuditAction COMMAND = new AuditAction("command");
    private static String commandLine = "";

    private Launcher() {}

    @EnableConfigurationProperties(Settings.class)
    @Import(ClockConfiguration.class)
    static class SettingsOnly {}

    /**
     * Commands load only these of Boot's configurations, because evaluating all the others would add seconds to each.
     */
    @ImportAutoConfiguration({
        DataSourceAutoConfiguration.class,
        DataSourceTransactionManagerAutoConfiguration.class,
        JdbcTemplateAutoConfiguration.class,
        JdbcClientAutoConfiguration.class,
        FlywayAutoConfiguration.class,
        DataJdbcRepositoriesAutoConfiguration.class,
        TransactionAutoConfiguration.class
    })
    @Import(OnDemandBeans.class)
    static class DatabaseOnly {}

    static ConfigurableApplicationContext portal(boolean demo) {
        return application(demo).initializers(new ServingDefaults()).run();
    }

    /**
     * Runs a command that uses the database, and records it in the audit trail. No command takes a secret as an
     * argument.
     */
    static <T> void with(Class<T> type, Consumer<T> work, Class<?>... configurations) {
        Interruption.watch(
                commandLine,
                () -> run(settings -> false, context -> work.accept(context.getBean(type)), configurations));
    }

    /** Runs a command that may be the first, and so may create the database. Any other would hide a mistyped setting by that. */
    static <T> void creating(Class<T> type, Consumer<T> work) {
        Interruption.watch(commandLine, () -> run(settings -> true, context -> work.accept(context.getBean(type))));
    }

    /** Runs {@code run}, which is the first command where billing drops the first feeds. */
    static void unattended(Consumer<ApplicationContext> work) {
        Interruption.watch(
                commandLine,
                () -> run(
                        settings ->
                                !settings.getProperty("kapcsolat.exchange", "").isBlank(),
                        context -> {
                            context.getBean(CatalogueHistory.class).storeEdits();
                            work.accept(context);
                        },
                        MessagesCommand.MailServer.class));
    }

    /** Runs a command that changes the books, and lists it on the Operations page unless it is a dry run. */
    static <T> void asJob(JobType job, boolean dryRun, boolean mayCreate, Class<T> type, BiConsumer<T, Progress> work) {
        Interruption.watch(
                commandLine,
                () -> run(settings -> mayCreate, context -> {
                    T service = context.getBean(type);
                    if (dryRun) {
                        work.accept(service, new ConsoleProgress());
                    } else {
                        context.getBean(CatalogueHistory.class).storeEdits();
                        context.getBean(JobRecorder.class)
                                .record(
                                        job,
                                        Answers.NONE,
                                        new ConsoleProgress(),
                                        progress -> work.accept(service, progress));
                    }
                }));
    }

    private static void run(
            Predicate<Environment> mayCreate, Consumer<ApplicationContext> work, Class<?>... configurations) {
        // Boot would warm up a web server's libraries in the background.
        System.setProperty("spring.backgroundpreinitializer.ignore", "true");
        try (ConfigurableApplicationContext context = application(false)
                .initializers(starting -> {
                    Environment settings = starting.getEnvironment();
                    if (!mayCreate.test(settings) && EmbeddedDatabase.isChosenIn(settings)) {
                        EmbeddedDatabase.requireIn(Path.of(settings.getRequiredProperty("kapcsolat.data"))
                                .toAbsolutePath());
                    }
                })
                .sources(DatabaseOnly.class)
                .sources(configurations)
                .web(WebApplicationType.NONE)
                .properties(EnableAutoConfiguration.ENABLED_OVERRIDE_PROPERTY + "=false")
                .run()) {
            SchemaVersionRepository schema = context.getBean(SchemaVersionRepository.class);
            if (!schema.isCurrent()) {
                if (!mayCreate.test(context.getEnvironment()) && !schema.exists()) {
                    throw new RefusalException(
                            "The database is empty. Are KAPCSOLAT_DATA and SPRING_DATASOURCE_URL right? \"import\" sets it up.");
                }
                context.getBean(FlywayMigrationInitializer.class);
            }
            context.getBean(AuditTrail.class).record(COMMAND, null, commandLine);
            work.accept(context);
        }
    }

    /** Runs a command whose bean needs nothing but the settings and the clock. */
    static <T> void withoutDatabase(Class<T> type, Consumer<T> work, Class<?>... configurations) {
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(SettingsOnly.class, type)
                .sources(configurations)
                .web(WebApplicationType.NONE)
                .run()) {
            work.accept(context.getBean(type));
        }
    }

    static void startedWith(String... arguments) {
        commandLine = String.join(" ", arguments);
    }

    /** The command alone decides whether this is the demo: no setting can put made-up customers into real data. */
    private static SpringApplicationBuilder application(boolean demo) {
        return new SpringApplicationBuilder(KapcsolatApplication.class)
                .sources(demo ? new Class<?>[0] : new Class<?>[] {MigrationNotice.class})
                .initializers(new DemoMode(demo), new SettingsCheck());
    }
}
