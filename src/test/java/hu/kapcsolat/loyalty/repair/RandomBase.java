package hu.kapcsolat.loyalty.repair;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.loyalty.campaign.Audience;
import hu.kapcsolat.loyalty.campaign.Campaign;
import hu.kapcsolat.loyalty.campaign.Occasion;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.marketing.CampaignService;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.support.Feeds;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;

/**
 * A random base of made-up customers as billing should have sent it, and random mistakes in it with their corrections.
 */
final class RandomBase {
    static final MonthRange MONTHS = new MonthRange(YearMonth.of(2025, 5), YearMonth.of(2026, 11));

    private static final int CUSTOMERS = 24;
    private static final List<String> PLANS =
            List.of("Kábelnet Extra", "Kábelnet Start", "Otthoni Internet 100", "DSL Medium");
    private static final List<String> HOLDS = List.of("overdue", "over_limit", "restricted", "suspended");

    final List<String> ids = IntStream.range(0, CUSTOMERS)
            .mapToObj(number -> Integer.toString(300_000_000 + number))
            .toList();
    final Feeds truth = new Feeds();
    final Set<String> mistakenlyJoined = new HashSet<>();
    private final Set<String> registered = new HashSet<>();

    private final SplittableRandom random;
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, String> openings = new HashMap<>();
    private final Map<String, Integer> bills = new HashMap<>();
    private final Set<String> keys = new HashSet<>();

    private record Line(String id, String customer, String service, String parent, String plan, String endedOn) {
        String unit() {
            return customer + "," + (service.equals("internet") ? "" : id);
        }

        String row(String end) {
            return String.join(",", id, customer, service, "2020-03-01", end, parent);
        }
    }

    /** Wrong rows, with the rows that put them right and the keys of those that must go. */
    record Mistakes(Feeds wrong, Feeds corrections, Feeds removals) {}

    /** With {@code losses}, contracts end, SIMs are suspended for long and lots expire in truth too. */
    RandomBase(long seed, boolean losses) {
        random = new SplittableRandom(seed);
        for (String id : ids) {
            truth.person(id);
            for (String service : List.of("mobile", "mobile", "prepaid", "internet")) {
                if (random.nextInt(5) < 2
                        || (service.equals("internet")
                                && lines.stream()
                                        .noneMatch(line -> line.customer().equals(id)))) {
                    addLine(id, service, losses);
                }
            }
        }
        for (int i = 0; i < CUSTOMERS / 6; i++) {
            registration();
        }
    }

    Mistakes mistakes(int count) {
        Mistakes made = new Mistakes(new Feeds(), new Feeds(), new Feeds());
        for (int i = 0; i < count; i++) {
            Line line = pick(lines);
            YearMonth month = pick(MONTHS.each());
            switch (random.nextInt(8)) {
                case 0 -> hold(line, pick(HOLDS), made.wrong(), made.removals());
                case 1 -> change("contracts", line.id(), line.row(day().toString()), line.row(line.endedOn()), made);
                case 2 ->
                    change(
                            "charges",
                            month + line.id(),
                            month + "," + line.id() + "," + random.nextInt(60_000),
                            month + "," + line.id() + "," + bills.get(month + line.id()),
                            made);
                case 3 -> change("plans", line.id(), plan(line, pick(PLANS)), plan(line, line.plan()), made);
                case 4 ->
                    add(
                            "invoices",
                            "X" + i + "," + line.id(),
                            "," + month + "," + random.nextInt(-9000, 30_000),
                            made.wrong(),
                            made.removals());
                case 5 -> opening(line, made);
                case 6 -> undated(line, month, made);
                default -> strangers(made);
            }
        }
        return made;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    int number(int bound) {
        return random.nextInt(bound);
    }

    private void addLine(String customer, String service, boolean losses) {
        List<Line> mobiles =
                lines.stream().filter(line -> line.service().equals("mobile")).toList();
        String parent = service.equals("mobile") && !mobiles.isEmpty() && random.nextInt(5) == 0
                ? pick(mobiles).id()
                : "";
        Line line = new Line(
                "c" + lines.size(),
                customer,
                service,
                parent,
                pick(PLANS),
                losses && random.nextInt(8) == 0 ? day().toString() : "");
        lines.add(line);
        truth.add("contracts", line.row(line.endedOn())).add("plans", plan(line, line.plan()));
        int usual = pick(List.of(800, 1800, 4000, 15_000));
        for (YearMonth month : MONTHS.each()) {
            bills.put(month + line.id(), usual / 2 + random.nextInt(usual));
            truth.add("charges", month + "," + line.id() + "," + bills.get(month + line.id()));
        }
        if (random.nextBoolean()) {
            String unit = line.unit();
            truth.add("levels", unit + ",gold," + MONTHS.firstDay().minusMonths(random.nextInt(12)));
            openings.put(unit, unit + "," + MONTHS.firstDay().minusMonths(random.nextInt(losses ? 22 : 3)));
            truth.add("points", openings.get(unit) + ",700");
        }
        if (random.nextInt(4) == 0) {
            hold(line, losses ? pick(HOLDS) : "overdue", truth, new Feeds());
        }
    }

    private void opening(Line line, Mistakes made) {
        String lot = openings.get(line.unit());
        if (lot == null) {
            add("levels", line.unit(), ",platinum," + MONTHS.firstDay(), made.wrong(), made.removals());
        } else {
            change("points", lot, lot + "," + random.nextInt(-500, 3000), lot + ",700", made);
        }
    }

    /** The wrong row has no date or a late one, and its correction reaches back to the start. */
    private void undated(Line line, YearMonth month, Mistakes made) {
        String from = random.nextBoolean() ? "" : month.atDay(1).toString();
        String earns = line.row(line.endedOn()) + ",%s,,,,,,,%s";
        change("contracts", line.id(), earns.formatted("no", from), earns.formatted("yes", "2020-03-01"), made);
    }

    /** Joins two IDs by mistake. Each has one postpaid line that never ends, so that its purchases go on its own bill and are plainly its own. */
    private void strangers(Mistakes made) {
        List<Line> single = lines.stream()
                .filter(line -> !line.service().equals("prepaid")
                        && line.endedOn().isEmpty()
                        && !isNamedInTruth(line.customer()))
                .filter(line -> mistakenlyJoined.contains(line.customer()) || !hasMistakeIn("contracts", line.id()))
                .filter(line -> lines.stream()
                                .filter(other -> other.customer().equals(line.customer()))
                                .count()
                        == 1)
                .toList();
        if (!single.isEmpty()) {
            List<Line> pair = List.of(pick(single), pick(single));
            pair.forEach(line -> {
                mistakenlyJoined.add(line.customer());
                keys.add("contracts" + line.id());
            });
            add(
                    "registrations",
                    pair.get(0).customer() + "," + pair.get(1).customer(),
                    "," + day(),
                    made.wrong(),
                    made.removals());
        }
    }

    boolean isNamedInTruth(String id) {
        return registered.contains(id);
    }

    private void hold(Line line, String kind, Feeds rows, Feeds removals) {
        LocalDate from = day();
        add(
                "holds",
                line.id() + "," + kind + "," + from,
                "," + (random.nextInt(4) == 0 ? "" : from.plusDays(random.nextInt(90))),
                rows,
                removals);
    }

    private void registration() {
        String one = pick(ids);
        String other = random.nextInt(4) == 0 ? "" : pick(ids);
        registered.addAll(List.of(one, other));
        add("registrations", one + "," + other, "," + day(), truth, new Feeds());
    }

    private void add(String feed, String key, String values, Feeds rows, Feeds removals) {
        if (keys.add(feed + key)) {
            rows.add(feed, key + values);
            removals.add(feed, key);
        }
    }

    private void change(String feed, String key, String wrong, String right, Mistakes made) {
        if (keys.add(feed + key)) {
            made.wrong().add(feed, wrong);
            made.corrections().add(feed, right);
        }
    }

    private LocalDate day() {
        return pick(MONTHS.days());
    }

    private static String plan(Line line, String name) {
        return line.id() + ",2020-03-01," + name + ",5000";
    }

    boolean hasMistakeIn(String feed, String key) {
        return keys.contains(feed + key);
    }

    /** Starts a campaign of each kind, for some of the months. */
    static void launchCampaigns(BeanFactory beans) {
        MonthRange some =
                new MonthRange(MONTHS.first().plusMonths(2), MONTHS.last().minusMonths(1));
        List<String> plan = List.of(Names.key(PLANS.get(0)));
        Stream.of(
                        new Audience(Occasion.EVERY_MONTH, Level.GOLD, ServiceType.MOBILE, List.of(), List.of(), false),
                        new Audience(Occasion.EVERY_MONTH, null, null, plan, plan, false),
                        new Audience(Occasion.FIRST_LEVEL, null, null, List.of(), List.of(), false),
                        new Audience(Occasion.ANNIVERSARY, null, null, List.of(), List.of(), false))
                .forEach(audience -> {
                    boolean monthly = audience.occasion() == Occasion.EVERY_MONTH;
                    beans.getBean(CampaignService.class)
                            .launch(new Campaign(
                                    0,
                                    new BilingualText("C", "C"),
                                    some,
                                    monthly ? 33 : 0,
                                    monthly ? 0 : 77,
                                    audience));
                });
    }
}
