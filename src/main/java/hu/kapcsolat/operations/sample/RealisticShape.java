package hu.kapcsolat.operations.sample;

import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A sample shaped like a real base. IDs are scattered, a third of them are in two-ID households, and bills have numbers
 * and dates. No feed carries purchases or requests, so those go to {@code activity/}, for the benchmark to play.
 */
final class RealisticShape implements SampleShape {

    private static final int LOWEST_ID = 100_000_000;

    /** This prime leaves 2 when divided by 3, so cubing permutes the numbers below it, and no ID comes twice. */
    private static final long ID_COUNT = 899_999_963;

    private static final List<String> MOBILE_PREFIXES = List.of("20", "30", "31", "50", "70");
    private static final int LINES_PER_PREFIX = 1_000_000;

    /** In how many contract-months of a thousand each of these happens. */
    private static final int PURCHASES = 2;

    private static final int REQUESTS = 1;

    private final FeedFolderWriter feeds;
    private final List<YearMonth> months;
    private final Random random;
    private final long idOffset;
    private int contracts;
    private int mobiles;
    private int phones;

    RealisticShape(FeedFolderWriter feeds, MonthRange months, Random random) {
        this.feeds = feeds;
        this.months = months.each();
        this.random = random;
        this.idOffset = random.nextInt((int) ID_COUNT);
    }

    @Override
    public int customerId(int number) {
        long base = (idOffset + number) % ID_COUNT;
        return LOWEST_ID + (int) (base * base % ID_COUNT * base % ID_COUNT);
    }

    @Override
    public String contractId(int customerId, String serviceLetter) {
        contracts++;
        return "K" + (100_000_000 + contracts);
    }

    /** No subscriber's number starts with 0, so these reach nobody. */
    @Override
    public @Nullable String phoneNumber(String service) {
        return switch (service) {
            case "mobile", "prepaid" -> {
                mobiles++;
                yield number(MOBILE_PREFIXES.get(mobiles % MOBILE_PREFIXES.size()), mobiles / MOBILE_PREFIXES.size());
            }
            case "phone" -> {
                phones++;
                yield number("1", phones);
            }
            default -> null;
        };
    }

    @Override
    public int householdPercent() {
        return 21;
    }

    @Override
    public boolean householdsHaveLevels() {
        return true;
    }

    @Override
    public void bill(YearMonth month, String contractId, int net, @Nullable Integer minutes) {
        LocalDate dueOn = month.plusMonths(1).atDay(15);
        LocalDate paidOn = month.equals(months.get(months.size() - 1))
                ? null
                : dueOn.minusDays(random.nextInt(100) == 0 ? -5 : random.nextInt(10));
        feeds.invoice(month, contractId, net, minutes, month + "/" + contractId.substring(2), dueOn, paidOn);
    }

    @Override
    public void addHistory(int customerId, String contractId) {
        for (YearMonth month : months) {
            int draw = random.nextInt(1000);
            if (draw < PURCHASES) {
                feeds.row("activity/purchases-" + month, customerId, 50 * (1 + random.nextInt(20)));
            } else if (draw < PURCHASES + REQUESTS) {
                feeds.row(
                        "activity/requests-" + month,
                        customerId,
                        contractId,
                        random.nextBoolean() ? "fault" : "complaint");
            }
        }
    }

    private static String number(String prefix, int line) {
        return String.format(Locale.ROOT, "+36 %s %07d", prefix, line % LINES_PER_PREFIX);
    }
}
