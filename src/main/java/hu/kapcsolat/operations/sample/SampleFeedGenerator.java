package hu.kapcsolat.operations.sample;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code sample}: made-up customers, the same for the same seed and months. It writes as it goes, so any number fits.
 */
public final class SampleFeedGenerator {

    public static final int MOST_CUSTOMERS = 100_000_000;
    public static final int MOST_MONTHS = 240;

    private static final LocalDate MAGENTA1_ORDERED = LocalDate.of(2018, 7, 15);
    private static final List<String> SURNAMES = List.of("Minta", "Példa", "Próba", "Teszt");
    private static final List<String> GIVEN_NAMES =
            List.of("Ágnes", "Benő", "Csilla", "Dénes", "Enikő", "Győző", "Tünde", "Ödön");
    private static final List<String> MOBILE_PLANS = List.of("Mobil S 2017", "Mobil M 2017", "Mobil L 2017");
    private static final List<String> INTERNET_PLANS =
            List.of("DSL Medium", "Kábelnet Start", "NetMánia M", "Optinet Extra");
    private static final List<String> TV_PLANS = List.of("IPTV Alap", "IPTV Családi", "Sat TV Családi");

    private final FeedFolderWriter feeds;
    private final SampleShape shape;
    private final List<YearMonth> months;
    private final LocalDate start;
    private final Random random;

    private SampleFeedGenerator(FeedFolderWriter feeds, MonthRange months, long seed, boolean realistic) {
        this.feeds = feeds;
        this.months = months.each();
        this.start = months.firstDay();
        this.random = new Random(seed);
        this.shape = realistic ? new RealisticShape(feeds, months, random) : new PlainShape(feeds);
    }

    public static void write(
            Path folder, int customers, MonthRange months, long seed, boolean realistic, Progress progress) {
        try {
            refuseIfUsed(folder);
            try (FeedFolderWriter feeds = new FeedFolderWriter(folder)) {
                SampleFeedGenerator sample = new SampleFeedGenerator(feeds, months, seed, realistic);
                int done = 0;
                while (done < customers) {
                    done += sample.person(done, customers - done);
                    progress.update(Phrase.of("sample.writing", done));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new RefusalException("Cannot write to " + folder + " (" + e + ").", e);
        }
        progress.report(Phrase.of(
                "sample.written",
                customers,
                months.first().toString(),
                months.last().toString(),
                folder.toString()));
    }

    /** Real feeds have the same names, and leftovers of another sample would be imported with this one. */
    private static void refuseIfUsed(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.anyMatch(file -> file.toString().endsWith(".csv"))) {
                    throw new RefusalException(folder + " already has CSV files. Name a new or empty folder.");
                }
            }
        }
    }

    /** Writes one person, and returns how many customer IDs they took. */
    private int person(int number, int idsLeft) {
        int id = shape.customerId(number);
        boolean business = chance(5);
        String name = pick(SURNAMES) + " " + pick(GIVEN_NAMES) + (business ? " Bt." : "");
        LocalDate born = LocalDate.of(1945, 1, 1).plusDays(random.nextInt(20_000));
        IntConsumer customer = each -> feeds.row(
                "customers",
                each,
                business ? "business" : "individual",
                name,
                business ? null : born,
                business ? "01-06-" + id : null,
                "customer" + each + "@example.org",
                "1000 Mintaváros, Minta utca " + (1 + id % 99) + ".");
        customer.accept(id);
        int kind = random.nextInt(100);
        if (kind < shape.householdPercent() && idsLeft > 1 && !business) {
            customer.accept(shape.customerId(number + 1));
            magenta1(id, shape.customerId(number + 1));
            return 2;
        }
        if (kind < shape.householdPercent() + 24) {
            home(id);
        } else if (kind < shape.householdPercent() + 36) {
            contract(id, "P", "prepaid", someDayBefore(), "Domino Paletta 100", 0, null);
        } else {
            mobile(id);
        }
        return 1;
    }

    private void magenta1(int homeId, int mobileId) {
        String members = String.join(
                "|",
                contract(homeId, "T", "tv", MAGENTA1_ORDERED, "IPTV Szuper Családi HD", 6290, null),
                contract(homeId, "I", "internet", MAGENTA1_ORDERED, "Otthoni Internet 100", 7490, null),
                contract(homeId, "F", "phone", MAGENTA1_ORDERED, "Hoppá Plusz", 2900, null),
                contract(mobileId, "M", "mobile", MAGENTA1_ORDERED, "Mobil M 2017", 7500, null));
        feeds.row("registrations", homeId, mobileId, MAGENTA1_ORDERED);
        feeds.row("bundles", "B" + homeId, homeId, "magenta1", MAGENTA1_ORDERED, members);
        if (shape.householdsHaveLevels()) {
            opening(homeId, "", MAGENTA1_ORDERED);
        }
    }

    private void home(int id) {
        LocalDate activated = someDayBefore();
        contract(id, "I", "internet", activated, pick(INTERNET_PLANS), 4000 + 500 * random.nextInt(10), null);
        if (chance(50)) {
            contract(id, "T", "tv", activated, pick(TV_PLANS), 3000 + 500 * random.nextInt(6), null);
        }
        opening(id, "", activated);
    }

    private void mobile(int id) {
        LocalDate activated = someDayBefore();
        String sim = contract(id, "M", "mobile", activated, pick(MOBILE_PLANS), 1500 + 500 * random.nextInt(24), null);
        if (chance(8)) {
            contract(id, "N", "mobile", activated, "Mobil S 2017", 2500, sim);
        }
        opening(id, sim, activated);
    }

    private void opening(int id, String contractId, LocalDate activated) {
        if (chance(50) && activated.isBefore(start.minusYears(2))) {
            feeds.row(
                    "levels",
                    id,
                    contractId,
                    chance(25) ? "platinum" : "gold",
                    start.minusMonths(1L + random.nextInt(12)));
            feeds.row("points", id, contractId, start.minusMonths(1L + random.nextInt(23)), 100 + random.nextInt(3000));
        }
    }

    private String contract(
            int customerId,
            String letter,
            String service,
            LocalDate activated,
            String plan,
            int fee,
            @Nullable String parent) {
        String id = shape.contractId(customerId, letter);
        feeds.row("contracts", id, customerId, service, shape.phoneNumber(service), activated, null, parent);
        feeds.row("plans", id, activated, plan, null, fee);
        for (YearMonth month : months) {
            shape.bill(
                    month,
                    id,
                    fee * 100 / 127 + random.nextInt(1500),
                    service.equals("mobile") ? random.nextInt(240) : null);
        }
        if (chance(3)) {
            LocalDate from = pick(months).atDay(1 + random.nextInt(28));
            feeds.row("holds", id, chance(70) ? "overdue" : "suspended", from, from.plusDays(7L + random.nextInt(60)));
        }
        shape.addHistory(customerId, id);
        return id;
    }

    private LocalDate someDayBefore() {
        return start.minusDays(1L + random.nextInt(3650));
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
