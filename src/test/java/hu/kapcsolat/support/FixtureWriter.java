package hu.kapcsolat.support;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.RegistrationService;
import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.feed.staging.FeedRegistry;
import hu.kapcsolat.loyalty.repair.ChunkRepairer;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.text.Names;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Puts the first rows of a test straight into an empty database, in a fraction of the time that an import takes. */
final class FixtureWriter {
    private FixtureWriter() {}

    static void write(Feeds feeds, ApplicationContext beans) {
        JdbcClient jdbc = beans.getBean(JdbcClient.class);
        CustomerRepository customers = beans.getBean(CustomerRepository.class);
        assertThat(customers.isEmpty())
                .as("later rows change what is there, and must be imported")
                .isTrue();

        beans.getBean(TransactionRunner.class).run(() -> {
            jdbc.sql("SET foreign_key_checks = 0").update();
            beans.getBean(FeedRegistry.class).all().stream()
                    .filter(feed -> feed.type() != FeedType.BUNDLES)
                    .forEach(feed -> insert(feed.layout(), feeds, beans.getBean(BatchWriter.class)));
            jdbc.sql("SET foreign_key_checks = 1").update();
            if (!feeds.rows("registrations").isEmpty()) {
                beans.getBean(RegistrationService.class).screen();
            }
            if (!feeds.rows("levels").isEmpty() || !feeds.rows("points").isEmpty()) {
                beans.getBean(ChunkRepairer.class).open(customers.chunkAfter(null, Integer.MAX_VALUE));
            }
        });
        // Only an import works out the dates of a bundle's members.
        if (!feeds.rows("bundles").isEmpty()) {
            beans.getBean(FeedImport.class).run(List.of(feeds.write().resolve("bundles.csv")), Progress.SILENT);
        }
    }

    private static void insert(FeedLayout layout, Feeds feeds, BatchWriter batches) {
        List<FeedColumn> columns = layout.stored();
        batches.write(
                "INSERT INTO %s (%s) VALUES (?%s)"
                        .formatted(
                                layout.table(),
                                columns.stream().map(FeedColumn::stored).collect(joining(", ")),
                                ", ?".repeat(columns.size() - 1)),
                feeds.rows(Names.code(layout.type())),
                row -> columns.stream()
                        .map(column -> column.isPresence()
                                ? row.containsKey(column.name())
                                : column.read(row.getOrDefault(column.name(), "")))
                        .toArray());
    }
}
