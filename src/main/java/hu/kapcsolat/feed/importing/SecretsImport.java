package hu.kapcsolat.feed.importing;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.format.InvalidValueException;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.feed.reading.FeedReader;
import hu.kapcsolat.feed.reading.FeedRow;
import hu.kapcsolat.feed.reading.FeedTable;
import hu.kapcsolat.feed.reading.ReadAheadBuffer;
import hu.kapcsolat.identity.signin.PasswordRules;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.card.CardRepository;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.platform.Fingerprints;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.concurrent.WorkerPool;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/**
 * Brings passwords and PINs over from an earlier system. They are checked within the import, but never reach the database as they are. Hashing is
 * slow, so it follows the commit. It fills in only what is missing, so importing the file again finishes one that was cut short.
 */
@Component
class SecretsImport {
    private static final String CARD = "card_number";
    private static final int CHUNK = 500;

    private final FeedLayout layout;
    private final CustomerRepository customers;
    private final CardRepository cards;
    private final ObjectProvider<PasswordService> passwords;
    private final ObjectProvider<PinService> pins;

    /** Most imports have no secrets, and need no pepper. */
    SecretsImport(
            FeedVocabulary words,
            CustomerRepository customers,
            CardRepository cards,
            ObjectProvider<PasswordService> passwords,
            ObjectProvider<PinService> pins) {
        this.layout = words.layout(
                FeedType.SECRETS,
                FeedColumn.required("customer_id", ValueParser::customerId).key(),
                FeedColumn.optional(CARD, ValueParser::cardNumber).key(),
                FeedColumn.optional("password", digits(PasswordRules.LENGTH)),
                FeedColumn.optional("pin", digits(Card.PIN_LENGTH)));
        this.customers = customers;
        this.cards = cards;
        this.passwords = passwords;
        this.pins = pins;
    }

    FeedLayout layout() {
        return layout;
    }

    /** Reports each row whose customer or card is not there, and returns how many rows there are. */
    long check(List<FeedTable> tables, RunningImport running) {
        AtomicLong count = new AtomicLong();
        read(tables, running.report, (table, rows) -> {
            CustomerIds known =
                    customers.findAll(idsIn(rows)).stream().map(Customer::id).collect(toCustomerIds());
            List<Card> live = cards.queryLive(idsIn(rows)).get();
            for (FeedRow row : rows) {
                Phrase line = ImportReport.line(table.name(), row.line());
                if (!known.contains(idIn(row))
                        || (row.values().get(3) != null && cardIn(row, live).isEmpty())) {
                    running.report.error(
                            ImportReport.column(line, known.contains(idIn(row)) ? CARD : "customer_id"),
                            Phrase.of("secrets.unknown"));
                }
            }
            count.addAndGet(rows.size());
        });
        running.summarise(Phrase.of("secrets.checked", count.get()));
        return count.get();
    }

    void store(List<FeedTable> tables, Progress progress) {
        AtomicLong storedPasswords = new AtomicLong();
        AtomicLong storedPins = new AtomicLong();
        read(tables, new ImportReport(Progress.SILENT, new Fingerprints(LongStream.empty())), (table, rows) -> {
            List<Card> live = cards.queryLive(idsIn(rows)).get();
            Queue<FeedRow> left = new ConcurrentLinkedQueue<>(rows);
            WorkerPool.repeat(Math.min(4, Runtime.getRuntime().availableProcessors()), () -> {
                FeedRow row = left.poll();
                if (row != null
                        && row.values().get(2) instanceof String password
                        && passwords.getObject().carryOver(idIn(row), password)) {
                    storedPasswords.incrementAndGet();
                }
                if (row != null
                        && row.values().get(3) instanceof String pin
                        && cardIn(row, live)
                                .filter(card -> pins.getObject().carryOver(card, pin))
                                .isPresent()) {
                    storedPins.incrementAndGet();
                }
                return row != null;
            });
            progress.update(Phrase.of("secrets.stored", storedPasswords.get(), storedPins.get()));
        });
        progress.report(Phrase.of("secrets.stored", storedPasswords.get(), storedPins.get()));
    }

    private void read(List<FeedTable> tables, ImportReport report, BiConsumer<FeedTable, List<FeedRow>> work) {
        report.discreetly(() ->
                tables.forEach(table -> ReadAheadBuffer.inChunks(new FeedReader(table, layout, report), rows -> {
                    for (int first = 0; first < rows.size(); first += CHUNK) {
                        work.accept(table, rows.subList(first, Math.min(first + CHUNK, rows.size())));
                    }
                })));
    }

    private static CustomerIds idsIn(List<FeedRow> rows) {
        return rows.stream().map(SecretsImport::idIn).collect(toCustomerIds());
    }

    private static CustomerId idIn(FeedRow row) {
        return new CustomerId(String.valueOf(row.values().get(0)));
    }

    private static Optional<Card> cardIn(FeedRow row, List<Card> live) {
        return live.stream()
                .filter(card -> card.number().digits().equals(row.values().get(1))
                        && card.unit().customerId().equals(idIn(row)))
                .findFirst();
    }

    /** A spreadsheet drops leading zeros. */
    private static Function<String, Object> digits(int length) {
        return text -> {
            if (!text.matches("\\d{1," + length + "}")) {
                throw new InvalidValueException(Phrase.of("secrets.digits"));
            }
            return "0".repeat(length - text.length()) + text;
        };
    }
}
