package hu.kapcsolat.bundle.change;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import hu.kapcsolat.support.Visitor;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Billing applies the exported rows in order to the group as it had it, and must arrive at the portal's. */
class BundleChangesPropertyTest extends ServiceDeskTest {
    private static final List<String> NUMBERS = List.of("n1", "n2", "n3", "n4", "n5");

    private final Map<String, TreeMap<LocalDate, Boolean>> listed = new HashMap<>();
    private LocalDate end = LocalDate.MAX;
    private long taken;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theRowsTurnBillingsGroupIntoThePortals(long seed) {
        Random random = new Random(seed);
        Feeds feeds = new Feeds().person(ANNA).add("bundles", "g," + ANNA + ",family,2016-06-01,n1|n2|n3|n4");
        NUMBERS.forEach(
                id -> feeds.add("contracts", id + "," + ANNA + ",mobile,2012-01-01,,,,+3630000000" + id.charAt(1)));
        NUMBERS.forEach(id -> listed.put(id, new TreeMap<>(Map.of(LocalDate.MIN, !id.equals("n5")))));
        startWith(feeds);
        LocalDate today = LocalDate.of(2026, 12, 10);

        for (int step = 0; step < 16 && end.isAfter(today); step++) {
            change(random, today);
            applyExport();
            Bundle group = beans.getBean(PricingLoader.class)
                    .of(beans.getBean(PortfolioLoader.class).householdOf(new CustomerId(ANNA)))
                    .bundle("g")
                    .orElseThrow();
            for (LocalDate day : today.datesUntil(today.plusDays(200)).toList()) {
                Bundle.Phase phase = group.on(day);
                assertThat(billingsOn(day))
                        .as("step %d, %s", step, day)
                        .containsExactlyInAnyOrderElementsOf(
                                phase.state().isLive()
                                        ? phase.assessment().contracts().stream()
                                                .map(one -> one.id().value())
                                                .toList()
                                        : List.of());
            }
            today = today.plusDays(random.nextInt(12));
            clock.setDay(today.toString());
        }
        assertThat(taken).isPositive();
    }

    /** Many of these are refused, as a subscriber's would be. */
    private void change(Random random, LocalDate today) {
        String id = NUMBERS.get(random.nextInt(NUMBERS.size()));
        LocalDate later = today.plusDays(9L + random.nextInt(60));
        Visitor anna = signedIn(ANNA);
        switch (random.nextInt(6)) {
            case 0 -> anna.post("/bundles/change?bundle=g&action=REMOVE&contract=" + id);
            case 1 -> anna.post("/bundles/change?bundle=g&action=INVITE", "number", "0630000000" + id.charAt(1));
            case 2 ->
                resolve(anna.post(
                        "/services/" + id + "/suspension?confirm=",
                        "first_day",
                        later.toString(),
                        "last_day",
                        later.plusDays(20).toString()));
            case 3 ->
                resolve(anna.post(
                        "/services/" + id + "/cancellation?confirm=",
                        "ground",
                        "notice",
                        "last_day",
                        later.toString()));
            case 4 ->
                NUMBERS.stream()
                        .filter(any -> random.nextBoolean())
                        .forEach(one -> anna.post("/services/" + one + "/resumption?confirm="));
            default ->
                NUMBERS.stream()
                        .filter(any -> random.nextBoolean())
                        .forEach(one -> anna.post("/services/" + one + "/revocation?confirm="));
        }
    }

    private void resolve(Visitor.Answer filed) {
        if (filed.location() != null) {
            take(filed.reference(), "resolve");
        }
    }

    private void applyExport() {
        List<String> rows = rows(csv -> beans.getBean(BundleChangesExport.class).writeTo(csv, taken));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            LocalDate day = LocalDate.parse(cells[6]);
            taken = Long.parseLong(cells[0]);
            switch (cells[5]) {
                case "cancel" -> end = day;
                case "resume" -> end = LocalDate.MAX;
                default -> {
                    listed.get(cells[7]).tailMap(day).clear();
                    listed.get(cells[7]).put(day, cells[5].equals("join"));
                }
            }
        }
    }

    private List<String> billingsOn(LocalDate day) {
        return NUMBERS.stream()
                .filter(id ->
                        day.isBefore(end) && listed.get(id).floorEntry(day).getValue())
                .toList();
    }
}
