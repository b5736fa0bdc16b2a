package hu.kapcsolat.operations.demo;

import static hu.kapcsolat.operations.demo.Persona.ALL_IN;
import static hu.kapcsolat.operations.demo.Persona.BUSINESS;
import static hu.kapcsolat.operations.demo.Persona.DEBT;
import static hu.kapcsolat.operations.demo.Persona.FAMILY;
import static hu.kapcsolat.operations.demo.Persona.FIRST_TIME;
import static hu.kapcsolat.operations.demo.Persona.HOUSEHOLD;
import static hu.kapcsolat.operations.demo.Persona.NEAR_MISS;
import static hu.kapcsolat.operations.demo.Persona.NO_EMAIL;
import static hu.kapcsolat.operations.demo.Persona.PAIR_HOME;
import static hu.kapcsolat.operations.demo.Persona.PAIR_MOBILE;
import static hu.kapcsolat.operations.demo.Persona.PALETTA;
import static hu.kapcsolat.operations.demo.Persona.PREPAID;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.operations.sample.FeedFolderWriter;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the personas' feeds. Dates hang on the month that the demo was first started in; bills run on to last month. */
final class DemoFeedGenerator {
    private static final int HISTORY_MONTHS = 27;
    private static final int ITEMISED_MONTHS = 3;
    private static final int DUE_DAY = 14;
    private static final LocalDate MAGENTA1_ORDERED = LocalDate.of(2018, 7, 16);
    private static final LocalDate ALL_IN_ORDERED = LocalDate.of(2018, 3, 5);
    private static final LocalDate PALETTA_ORDERED = LocalDate.of(2014, 3, 10);
    private static final LocalDate FAMILY_ORDERED = LocalDate.of(2016, 2, 1);

    private final FeedFolderWriter feeds;
    private final YearMonth firstStart;
    private final MonthRange history;
    private int numbers;

    DemoFeedGenerator(FeedFolderWriter feeds, YearMonth firstStart, YearMonth lastBilled) {
        this.feeds = feeds;
        this.firstStart = firstStart;
        this.history = new MonthRange(firstStart.minusMonths(HISTORY_MONTHS), lastBilled);
    }

    void write() {
        Arrays.stream(Persona.values()).forEach(this::customer);
        household();
        pair();
        nearMiss();
        billed(FIRST_TIME, "mobile", monthsAgo(40), "Mobil M 2017", null, 5990, 70);
        debt();
        billed(PREPAID, "prepaid", monthsAgo(50), "Domino Nap", null, 0, 0);
        business();
        paletta();
        family();
        allIn();
        secondFamily();
        noEmail();
        prices();
        offers();
    }

    private void offers() {
        feeds.row(
                "offers",
                "data-1gb",
                "1 GB extra mobilnet",
                "1 GB of extra mobile data",
                900,
                monthsAgo(12),
                null,
                "Belföldön használható, 30 napig.",
                "For use in Hungary, for 30 days.",
                "data.png",
                null,
                null,
                null,
                "mobile");
        feeds.row(
                "offers",
                "film",
                "Egy film a videotékából",
                "A film from the video store",
                1200,
                monthsAgo(12),
                null,
                "Bármelyik filmet 48 óráig nézheti.",
                "Watch any film for 48 hours.",
                "film.png",
                null,
                null,
                null,
                "tv");
        feeds.row(
                "offers",
                "concert",
                "Két koncertjegy",
                "Two concert tickets",
                8000,
                monthsAgo(2),
                null,
                "Kitalált est, a legjobb helyeken.",
                "The best seats at a made-up evening.",
                "concert.png",
                "platinum",
                20,
                1);
        feeds.row(
                "offers",
                "speaker",
                "Hordozható hangszóró",
                "A portable speaker",
                15_000,
                monthsAgo(1),
                monthsAgo(-3).minusDays(1),
                "Vízálló, egy töltéssel 12 órát szól.",
                "Waterproof, with 12 hours on one charge.",
                "speaker.png",
                null,
                50,
                2,
                null,
                "post");
        feeds.row(
                "offers",
                DemoMarketing.VOUCHER,
                "1000 Ft-os könyvutalvány",
                "A 1,000 Ft book voucher",
                950,
                monthsAgo(12),
                null,
                "Egy kitalált könyvesbolt webáruházában váltható be.",
                "For the web shop of a made-up bookseller.",
                null,
                null,
                null,
                null,
                null,
                "code");
    }

    private void household() {
        String members = threeServices(HOUSEHOLD, MAGENTA1_ORDERED, "Otthoni Internet 250", 9990);
        String mobile =
                billed(HOUSEHOLD, "mobile", LocalDate.of(2012, 5, 9), "Mobil L 2017", "Net 15GB 2017", 12_990, 210);
        bundle(HOUSEHOLD, "magenta1", MAGENTA1_ORDERED, members + "|" + mobile);
        feeds.row("registrations", HOUSEHOLD.customerId(), null, MAGENTA1_ORDERED);
        feeds.row("levels", HOUSEHOLD.customerId(), null, "platinum", monthsAgo(33));
        feeds.row("levels", HOUSEHOLD.customerId(), mobile, "platinum", monthsAgo(28));
        feeds.row("points", HOUSEHOLD.customerId(), null, monthsAgo(HISTORY_MONTHS), 1240);
    }

    private void pair() {
        String members = threeServices(PAIR_HOME, MAGENTA1_ORDERED, "Otthoni Internet 100", 7490);
        String mobile = billed(PAIR_MOBILE, "mobile", MAGENTA1_ORDERED, "Mobil M 2017", "Net 6GB 2017", 7490, 90);
        bundle(PAIR_HOME, "magenta1", MAGENTA1_ORDERED, members + "|" + mobile);
    }

    /** This customer scores 65 for five months and 25 in the sixth, so every window comes to 350, ten short of Gold. */
    private void nearMiss() {
        String id = contract(NEAR_MISS, "mobile", monthsAgo(11), "Mobil S 2017", null, 3290);
        for (YearMonth month : new MonthRange(firstStart.minusMonths(11), history.last()).each()) {
            boolean quiet = ChronoUnit.MONTHS.between(month, firstStart) % 6 == 0;
            bill(NEAR_MISS, month, id, quiet ? 1240 : 2640, quiet ? 14 : 36);
        }
    }

    private void debt() {
        String internet = home(DEBT, "internet", monthsAgo(70), "Kábelnet Extra", null, 6990);
        home(DEBT, "tv", monthsAgo(70), "Digitális KTV Alap", null, 2990);
        feeds.row("holds", internet, "overdue", monthsAgo(1).plusDays(14));
    }

    private void noEmail() {
        String sim = billed(NO_EMAIL, "prepaid", monthsAgo(44), "Domino Nap", null, 0, 0);
        feeds.row("levels", NO_EMAIL.customerId(), sim, "gold", monthsAgo(30));
        feeds.row("points", NO_EMAIL.customerId(), sim, monthsAgo(10), 860);
    }

    private void prices() {
        LocalDate from = monthsAgo(12);
        feeds.row("prices", "mobile", "Mobil S 2017", from, 3290);
        feeds.row("prices", "mobile", "Mobil M 2017", from, 5990);
        feeds.row("prices", "mobile", "Mobil L 2017", from, 9990);
        feeds.row("prices", "mobile", "Mobil XL 2017", from, 13_990);
        feeds.row("prices", "internet", "Kábelnet Extra", from, 6990);
        feeds.row("prices", "internet", "Otthoni Internet 100", from, 7490);
        feeds.row("prices", "internet", "Otthoni Internet 250", from, 9990);
        feeds.row("prices", "internet", "Otthoni Internet 1000", from, 12_490);
        feeds.row("prices", "tv", "IPTV Családi+HD", from, 5490);
        feeds.row("prices", "tv", "IPTV Szuper Családi HD", from, 7290);
    }

    /** Everybody pays on the first of the next month, but for the debtor, who has stopped paying. */
    private void bill(Persona persona, YearMonth month, String contractId, int net, @Nullable Integer minutes) {
        YearMonth next = month.plusMonths(1);
        boolean unpaid = persona == DEBT && !month.isBefore(firstStart.minusMonths(2));
        feeds.invoice(
                month,
                contractId,
                net,
                minutes,
                month + "/" + contractId,
                next.atDay(DUE_DAY),
                unpaid ? null : next.atDay(1));
    }

    private void calls(YearMonth month, String contractId) {
        feeds.row("calls", month, contractId, month.atDay(2).atTime(9, 14, 5), "+36 1 000 0901", 184, 0, "Helyi");
        feeds.row(
                "calls",
                month,
                contractId,
                month.atDay(6).atTime(18, 40, 31),
                "+36 30 000 0902",
                421,
                210,
                "Belföldi mobil");
        feeds.row(
                "calls",
                month,
                contractId,
                month.atDay(11).atTime(2, 57, 48),
                "+36 90 000 903",
                126,
                1015,
                "Emelt díjas");
        feeds.row(
                "calls",
                month,
                contractId,
                month.atDay(19).atTime(16, 3, 12),
                "+36 62 000 904",
                905,
                0,
                "Belföldi vezetékes");
        feeds.row(
                "calls",
                month,
                contractId,
                month.atDay(25).atTime(20, 22, 9),
                "+36 30 000 0902",
                97,
                60,
                "Belföldi mobil");
    }

    private void business() {
        home(BUSINESS, "internet", monthsAgo(90), "Optinet Office Plus", null, 14_900);
        home(BUSINESS, "phone", monthsAgo(90), "Ritmus Üzleti", null, 5200);
        billed(BUSINESS, "mobile", monthsAgo(80), "Mobil XL 2017", "Net 30GB 2017", 16_990, 340);
        billed(BUSINESS, "mobile", monthsAgo(20), "Mobil M 2017", null, 5990, 60);
    }

    private void paletta() {
        bundle(
                PALETTA,
                "paletta-m100",
                PALETTA_ORDERED,
                String.join(
                        "|",
                        home(PALETTA, "tv", PALETTA_ORDERED, "IPTV Családi+HD", null, 5490),
                        home(PALETTA, "internet", PALETTA_ORDERED, "NetMánia S", null, 4590),
                        home(PALETTA, "phone", PALETTA_ORDERED, "Hoppá", null, 2400),
                        billed(PALETTA, "mobile", PALETTA_ORDERED, "Paletta 100", "NetPlusz S", 3250, 40)));
    }

    private void secondFamily() {
        Stream<String> numbers = Stream.of(30, 45, 60)
                .map(minutes -> billed(PALETTA, "mobile", FAMILY_ORDERED, "Mobil S 2017", null, 3290, minutes));
        feeds.row(
                "bundles",
                "G" + PALETTA.customerId(),
                PALETTA.customerId(),
                "family",
                FAMILY_ORDERED,
                numbers.collect(joining("|")));
    }

    private void family() {
        String payer = billed(FAMILY, "mobile", FAMILY_ORDERED, "Mobil M 2017", null, 5990, 60);
        String second = billed(FAMILY, "mobile", FAMILY_ORDERED, "Mobil S 2017", null, 3290, 50);
        String prepaid = billed(FAMILY, "prepaid", FAMILY_ORDERED, "Domino Nap", null, 0, 0);
        feeds.row("levels", FAMILY.customerId(), payer, "gold", monthsAgo(30), DemoTill.CARD_NUMBER);
        feeds.row(
                "bundles",
                "B" + FAMILY.customerId(),
                FAMILY.customerId(),
                "family",
                FAMILY_ORDERED,
                String.join("|", payer, second, prepaid),
                prepaid + ":" + payer);
    }

    private void allIn() {
        String members = threeServices(ALL_IN, ALL_IN_ORDERED, "Otthoni Internet 2000", 14_990);

        bundle(ALL_IN, "magenta1-all-in", ALL_IN_ORDERED, String.join("|", members, allInMobile(), allInMobile()));
        // This one is a spare, which the visitor can name as the primary mobile.
        allInMobile();
        feeds.row("registrations", ALL_IN.customerId(), null, ALL_IN_ORDERED);
    }

    private String allInMobile() {
        return billed(
                ALL_IN,
                "mobile",
                ALL_IN_ORDERED,
                "Mobil Korlátlan 2017",
                "Korlátlan Net 2017|All-in Extra",
                21_440,
                180);
    }

    private void customer(Persona persona) {
        boolean business = persona == BUSINESS;
        feeds.row(
                "customers",
                persona.customerId(),
                business ? "business" : "individual",
                persona.customerName(),
                business ? null : "1961-04-18",
                business ? "01-09-000000" : null,
                persona == NO_EMAIL ? null : "demo" + persona.customerId() + "@example.org",
                "1000 Mintaváros, Minta utca " + persona.customerName().length() + ".");
    }

    private String threeServices(Persona persona, LocalDate since, String internetPlan, int internetFee) {
        return String.join(
                "|",
                home(persona, "tv", since, "IPTV Szuper Családi HD", "Moziklub", 7290),
                home(persona, "internet", since, internetPlan, null, internetFee),
                home(persona, "phone", since, "Hoppá Plusz", null, 2900));
    }

    private void bundle(Persona persona, String offer, LocalDate orderedOn, String contractIds) {
        feeds.row("bundles", "B" + persona.customerId(), persona.customerId(), offer, orderedOn, contractIds);
    }

    private String home(
            Persona persona, String service, LocalDate since, String plan, @Nullable String options, int fee) {
        return billed(persona, service, since, plan, options, fee, 0);
    }

    /** Writes a contract with a bill for each month, which varies about its fee and its usual incoming minutes. */
    private String billed(
            Persona persona,
            String service,
            LocalDate since,
            String plan,
            @Nullable String options,
            int fee,
            int minutes) {
        String id = contract(persona, service, since, plan, options, fee);
        Random usage = new Random(id.hashCode());
        for (YearMonth month : history.each()) {
            if (!month.isBefore(YearMonth.from(since))) {
                int net = fee * 70 / 100 + usage.nextInt(200 + fee / 5);
                bill(persona, month, id, net, minutes == 0 ? null : minutes / 2 + usage.nextInt(minutes));
                if (service.equals("phone") && !month.isBefore(firstStart.minusMonths(ITEMISED_MONTHS))) {
                    calls(month, id);
                }
            }
        }
        return id;
    }

    private String contract(
            Persona persona, String service, LocalDate since, String plan, @Nullable String options, int fee) {
        numbers++;
        String id = "D" + (1000 + numbers);
        // No subscriber's number starts with 0, so these reach nobody.
        String line = String.format(Locale.ROOT, "000 %04d", 100 + numbers);
        String phone = switch (service) {
            case "mobile", "prepaid" -> "+36 30 " + line;
            case "phone" -> "+36 1 " + line;
            default -> null;
        };
        feeds.row("contracts", id, persona.customerId(), service, phone, since);
        feeds.row("plans", id, since, plan, options, fee);
        return id;
    }

    private LocalDate monthsAgo(int months) {
        return firstStart.minusMonths(months).atDay(1);
    }
}
