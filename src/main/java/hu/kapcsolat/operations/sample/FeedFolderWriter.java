package hu.kapcsolat.operations.sample;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A folder of feed files being written. Each file is opened, with its header, when its first row comes. */
public final class FeedFolderWriter implements AutoCloseable {
    private static final Map<String, String> HEADERS = Map.ofEntries(
            entry("customers", "customer_id,kind,name,birth_date,company_number,email,address,framework_agreement"),
            entry("contracts", "contract_id,customer_id,service,phone_number,activated_on,ended_on,parent_contract_id"),
            entry("plans", "contract_id,since,plan,options,monthly_fee,term_discount,term_ends_on"),
            entry("charges", "month,contract_id,net_amount,incoming_minutes,gross_amount"),
            entry("holds", "contract_id,kind,from,until,reason"),
            entry("registrations", "customer_id,with_customer_id,declared_on"),
            entry("bundles", "bundle_id,customer_id,offer,ordered_on,contract_ids,sponsors"),
            entry("levels", "customer_id,contract_id,level,since,card_number"),
            entry(
                    "offers",
                    "offer_id,name_hu,name_en,points,from,until,description_hu,description_en,picture,lowest_level,stock,per_account,service,delivery"),
            entry("points", "customer_id,contract_id,credited_on,points"),
            entry("calls", "month,contract_id,started_at,called_number,seconds,gross_amount,destination"),
            entry("prices", "service,plan,from,monthly_fee"));
    private static final Map<String, String> ACTIVITY_HEADERS =
            Map.of("activity/purchases", "customer_id,points", "activity/requests", "customer_id,contract_id,kind");
    private static final List<String> INVOICE_HEADER =
            List.of((HEADERS.get("charges") + ",invoice_number,due_on,paid_on").split(",", -1));
    private static final BigDecimal WITH_VAT = new BigDecimal("1.27");

    private final Path folder;
    private final Map<String, CsvWriter> files = new HashMap<>();

    public FeedFolderWriter(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    /** Writes a row to the file of that name. Values follow the header, and those left off the end are empty. */
    public void row(String name, @Nullable Object... values) {
        write(name, header(name), values);
    }

    /** Writes a charge with its invoice's number and dates. A folder has either these or plain charges. */
    public void invoice(
            YearMonth month,
            String contractId,
            int net,
            @Nullable Integer minutes,
            String number,
            LocalDate dueOn,
            @Nullable LocalDate paidOn) {
        write(
                "charges-" + month,
                INVOICE_HEADER,
                month,
                contractId,
                net,
                minutes,
                BigDecimal.valueOf(net).multiply(WITH_VAT),
                number,
                dueOn,
                paidOn);
    }

    private void write(String name, List<String> header, @Nullable Object... values) {
        CsvWriter file = files.computeIfAbsent(name, any -> open(name, header));
        file.writeRecord(Arrays.stream(Arrays.copyOf(values, header.size()))
                .map(value -> Objects.toString(value, ""))
                .toList());
    }

    void charge(YearMonth month, String contractId, int net, @Nullable Integer minutes) {
        row(
                "charges-" + month,
                month,
                contractId,
                net,
                minutes,
                BigDecimal.valueOf(net).multiply(WITH_VAT));
    }

    @Override
    public void close() throws IOException {
        for (CsvWriter file : files.values()) {
            file.close();
        }
    }

    private CsvWriter open(String name, List<String> header) {
        try {
            Path file = folder.resolve(name + ".csv");
            Files.createDirectories(requireNonNull(file.getParent()));
            return CsvWriter.builder()
                    .lineDelimiter(LineDelimiter.LF)
                    .build(file)
                    .writeRecord(header);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> header(String name) {
        int dash = name.indexOf('-');
        String type = dash < 0 ? name : name.substring(0, dash);
        return List.of(requireNonNull(HEADERS.getOrDefault(type, ACTIVITY_HEADERS.get(type)))
                .split(",", -1));
    }
}
