package hu.kapcsolat.operations.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.bundle.change.BundleChangesExport;
import hu.kapcsolat.bundle.pricing.DiscountTotals;
import hu.kapcsolat.bundle.pricing.DiscountsExport;
import hu.kapcsolat.loyalty.card.CardOrderExport;
import hu.kapcsolat.loyalty.closing.CutOverReport;
import hu.kapcsolat.loyalty.finance.FinanceService;
import hu.kapcsolat.loyalty.ledger.LedgerExport;
import hu.kapcsolat.loyalty.redemption.RedemptionExport;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.portal.backoffice.AuditExport;
import hu.kapcsolat.portal.overview.BillNotesExport;
import hu.kapcsolat.portal.overview.MembersExport;
import hu.kapcsolat.servicedesk.request.PenaltyExport;
import hu.kapcsolat.servicedesk.request.RequestChangesExport;
import hu.kapcsolat.servicedesk.request.RequestsExport;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write UTF-8 CSV to standard output.")
final class ExportCommand {
    @Option(
            names = "--excel",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Write it so that a Hungarian Excel opens it correctly.")
    private boolean excel;

    @Command(description = "Every unit's level, card and balance as of today.")
    void members() {
        export(MembersExport.class, (export, csv) -> export.writeTo(csv, new ConsoleProgress()));
    }

    @Command(description = "Every ledger entry, with the lots it drew on.")
    void ledger() {
        export(LedgerExport.class, LedgerExport::writeTo);
    }

    @Command(description = "Each contract's fee and discounts for a month.")
    void discounts(
            @Option(
                            names = "--month",
                            required = true,
                            paramLabel = "YYYY-MM",
                            description = "Any month, closed or not.")
                    YearMonth month) {
        export(DiscountsExport.class, (export, csv) -> export.writeTo(csv, month));
    }

    @Command(description = "A closed month's movements of points, from its opening to its closing.")
    void statement(@CommandLine.Mixin Closed closed) {
        export(FinanceService.class, (finance, csv) -> finance.writeStatement(csv, closed.month));
    }

    @Command(name = "partner-totals", description = "What each partner is owed for a closed month.")
    void partnerTotals(@CommandLine.Mixin Closed closed) {
        export(FinanceService.class, (finance, csv) -> finance.writePartners(csv, closed.month));
    }

    @Command(name = "discount-totals", description = "What each kind of discount came to in a closed month.")
    void discountTotals(@CommandLine.Mixin Closed closed) {
        export(DiscountTotals.class, (totals, csv) -> totals.writeTo(csv, closed.month));
    }

    @Command(description = "Purchases and reversals for billing, in sequence.")
    void redemptions(@CommandLine.Mixin After after) {
        export(RedemptionExport.class, (export, csv) -> export.writeTo(csv, after.sequence));
    }

    @Command(name = "card-orders", description = "Plastic cards for the card maker, in sequence.")
    void cardOrders(@CommandLine.Mixin After after) {
        export(CardOrderExport.class, (export, csv) -> export.writeTo(csv, after.sequence));
    }

    @Command(description = "Service requests as they stand, oldest first.")
    void requests(
            @Option(
                            names = "--since",
                            defaultValue = "1970-01-01",
                            paramLabel = "YYYY-MM-DD",
                            description = "Leave out those closed before this day.")
                    LocalDate since) {
        export(RequestsExport.class, (export, csv) -> export.writeTo(csv, since));
    }

    @Command(description = "Penalties, refunds and credits for billing, in sequence.")
    void penalties(@CommandLine.Mixin After after) {
        export(PenaltyExport.class, (export, csv) -> export.writeTo(csv, after.sequence));
    }

    @Command(
            name = "bundle-changes",
            description = "Bundle members added and removed, and bundles cancelled, in the portal, in sequence.")
    void bundleChanges(@CommandLine.Mixin After after) {
        export(BundleChangesExport.class, (export, csv) -> export.writeTo(csv, after.sequence));
    }

    @Command(
            name = "request-changes",
            description = "What requests and privacy choices have changed, for billing, in sequence.")
    void requestChanges(@CommandLine.Mixin After after) {
        export(RequestChangesExport.class, (export, csv) -> export.writeTo(csv, after.sequence));
    }

    @Command(name = "cut-over", description = "Each account's balance in the earlier system, beside today's.")
    void cutOver() {
        export(CutOverReport.class, CutOverReport::writeTo);
    }

    @Command(
            name = "bill-notes",
            description = "The level, balance and card number for each bill to print, as of today.")
    void billNotes() {
        export(BillNotesExport.class, (export, csv) -> export.writeTo(csv, new ConsoleProgress()));
    }

    @Command(description = "Who did what to whom, oldest first.")
    void audit(
            @Option(names = "--customer", paramLabel = "ID", description = "Only what was done to this customer.")
                    @Nullable
                    String customerId) {
        export(AuditExport.class, (audit, csv) -> audit.writeTo(csv, customerId));
    }

    static final class Closed {
        @Option(names = "--month", required = true, paramLabel = "YYYY-MM", description = "A closed month.")
        YearMonth month = YearMonth.from(LocalDate.EPOCH);
    }

    static final class After {
        @Option(
                names = "--after",
                paramLabel = "SEQUENCE",
                description = "Only the rows after this one: the last that was taken.")
        long sequence;
    }

    private <T> void export(Class<T> type, BiConsumer<T, CsvOutput> writer) {
        write(excel ? CsvOutput::forExcel : CsvOutput::new, type, writer);
    }

    /**
     * Writes to standard output directly. {@code System.out} would hide a full disk, and a cut-off export must not end
     * with status 0.
     */
    static <T> void write(Function<Writer, CsvOutput> format, Class<T> type, BiConsumer<T, CsvOutput> writer) {
        Launcher.with(type, export -> {
            try (CsvOutput csv =
                    format.apply(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8))) {
                writer.accept(export, csv);
            } catch (UncheckedIOException e) {
                throw new RefusalException(
                        "The export is incomplete, because it could not be written: " + e.getMessage(), e);
            }
        });
    }
}
