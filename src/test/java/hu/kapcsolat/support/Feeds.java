package hu.kapcsolat.support;

import static java.util.stream.Collectors.toMap;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import hu.kapcsolat.platform.time.MonthRange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Feed files for a test, written a row at a time under fixed headers. Fields left off the end of a row are empty. */
public final class Feeds {
    private static final Map<String, String> HEADERS = Stream.of(
                    "customers:customer_id,kind,name,birth_date,email,framework_agreement,company_number,contact_phone",
                    "contracts:contract_id,customer_id,service,activated_on,ended_on,parent_contract_id,earns_points,phone_number,ordered_on,install_due_on,settings,install_address,replaces_contract_id,valid_from",
                    "plans:contract_id,since,plan,monthly_fee,options,term_discount,term_ends_on",
                    "charges:month,contract_id,net_amount,incoming_minutes,gross_amount,invoice_number,due_on,reminded_on,paid_on",
                    "calls:month,contract_id,started_at,called_number,seconds,gross_amount,destination",
                    "prices:service,plan,from,monthly_fee,until,kind",
                    "invoices:invoice_number,contract_id,month,net_amount,incoming_minutes,gross_amount,due_on,paid_on",
                    "holds:contract_id,kind,from,until,reason",
                    "registrations:customer_id,with_customer_id,declared_on,same_person",
                    "bundles:bundle_id,customer_id,offer,ordered_on,contract_ids,ended_on,sponsors",
                    "levels:customer_id,contract_id,level,since,card_number,card_expires",
                    "points:customer_id,contract_id,credited_on,points",
                    "offers:offer_id,name_hu,name_en,points,from,until,lowest_level,stock,per_account,picture,description_hu,description_en,service,delivery",
                    "bonuses:bonus_id,customer_id,points,reason,contract_id")
            .map(feed -> feed.split(":", 2))
            .collect(toMap(feed -> feed[0], feed -> feed[1]));

    private final Map<String, StringBuilder> files = new HashMap<>();

    public Feeds add(String kind, String... rows) {
        String header = HEADERS.get(kind);
        StringBuilder file = files.computeIfAbsent(kind, any -> new StringBuilder(header).append('\n'));
        for (String row : rows) {
            file.append(row).append(",".repeat(commas(header) - commas(row))).append('\n');
        }
        return this;
    }

    /** IDs of one made-up person. */
    public Feeds person(String... ids) {
        Arrays.stream(ids)
                .forEach(id -> add("customers", id + ",individual,Minta Anna,1970-01-01,c" + id + "@example.org"));
        return this;
    }

    /** A made-up person with no e-mail address, and one prepaid SIM. */
    public Feeds prepaidOnly(String customerId, String contractId, String number) {
        return add("customers", customerId + ",individual,Próba Győző,1990-01-01")
                .add("contracts", contractId + "," + customerId + ",prepaid,2026-01-01,,,," + number);
    }

    /** A SIM that is under a year old throughout 2026, so that its age adds nothing to its score. */
    public Feeds sim(String contractId, String customerId) {
        return add("contracts", contractId + "," + customerId + ",mobile,2026-01-01");
    }

    /** A Gold SIM that holds the points, credited on 1 January 2026. */
    public Feeds goldSim(String contractId, String customerId, int points) {
        return sim(contractId, customerId)
                .add("levels", customerId + "," + contractId + ",gold,2026-01-01")
                .add("points", customerId + "," + contractId + ",2026-01-01," + points);
    }

    public Feeds charges(String contractId, String firstMonth, String lastMonth, int net) {
        new MonthRange(YearMonth.parse(firstMonth), YearMonth.parse(lastMonth))
                .each()
                .forEach(month -> add("charges", month + "," + contractId + "," + net));
        return this;
    }

    /** Writes one file as it is given, in a folder of its own. */
    public static Path file(String name, String content) {
        try {
            return Files.writeString(TestFolders.fresh("feed").resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    public Path write() {
        Path folder = TestFolders.fresh("feeds");
        try {
            for (var file : files.entrySet()) {
                Files.writeString(folder.resolve(file.getKey() + ".csv"), file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return folder;
    }

    private static int commas(String row) {
        return (int)
                row.replaceAll("\"[^\"]*\"", "").chars().filter(c -> c == ',').count();
    }

    /** Returns a feed's rows, each by its columns' names. */
    List<Map<String, String>> rows(String kind) {
        return CsvReader.builder().ofNamedCsvRecord(Objects.toString(files.get(kind), "")).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }

    /** Returns an export without the column that was added at its end, as the examples and the releases have it. */
    public static String withoutLastColumn(String csv) {
        return csv.replaceAll("(?m),[^,\n]*$", "");
    }
}
