package hu.kapcsolat.feed.checking;

import static java.util.Comparator.comparingLong;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.format.KeywordMatcher;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Finds the rows that are accepted, but may not do what the operator expects. */
@Component
public class RowNoticeFinder {
    /** Months that are further apart than this belong to different runs of bills. */
    private static final int LARGEST_STEP_MONTHS = 2;

    private static final int MOST_YEARS_AHEAD = 2;
    private static final int MOST_YEARS_BACK = 5;
    private static final int MISSING_KEYS_NAMED = 20;
    private static final Set<String> STARTING_DAYS =
            Set.of("birth_date", "ordered_on", "activated_on", "since", "from", "declared_on", "valid_from");

    private final RowNoticeRepository staged;
    private final PlanBonusCatalogue bonuses;
    private final BundleCatalogue catalogue;
    private final PlanNames names;
    private final Today today;

    RowNoticeFinder(
            RowNoticeRepository staged,
            PlanBonusCatalogue bonuses,
            BundleCatalogue catalogue,
            PlanNames names,
            Today today) {
        this.staged = staged;
        this.bonuses = bonuses;
        this.catalogue = catalogue;
        this.names = names;
        this.today = today;
    }

    /** Looks at the staged rows while some of them still share a key. */
    public List<RowFinding> ofRepeats(FeedLayout layout) {
        return staged.findRepeats(layout);
    }

    /** Names the stored rows that a complete feed no longer has. All of its rows must still be staged. */
    public Optional<Phrase> ofMissingRows(FeedLayout layout) {
        RowNoticeRepository.MissingRows missing = staged.findMissingRows(layout, MISSING_KEYS_NAMED);
        return missing.count() == 0
                ? Optional.empty()
                : Optional.of(Phrase.of(
                        "import.notice.missing",
                        missing.count(),
                        String.join(", ", missing.keys()) + (missing.count() > MISSING_KEYS_NAMED ? ", …" : "")));
    }

    /** Looks at the new and changed rows before they are stored. */
    public List<RowFinding> beforeStoring(FeedLayout layout) {
        List<List<RowFinding>> found = switch (layout.type()) {
            case POINTS -> List.of(staged.findPointsOfCreditedMonths());
            case CALLS, HOLDS, OFFERS, PRICES -> List.of();
            case CUSTOMERS ->
                List.of(
                        staged.findUndatedChanges(layout, "kind", "TRUE"),
                        staged.findUndatedChanges(layout, "framework_agreement", "t.framework_agreement"));
            case CONTRACTS ->
                List.of(
                        staged.findEndsBeforeBills(),
                        staged.findUndatedChanges(layout, "parent_contract_id", "TRUE"),
                        staged.findUndatedChanges(layout, "earns_points", "TRUE"));
            case PLANS -> List.of(unlistedPlans());
            case CHARGES, INVOICES ->
                List.of(farMonths(), staged.findMonthsBeforeFirstClose(), staged.findOutsizedBills(layout.type()));
            case REGISTRATIONS ->
                List.of(
                        staged.findFrameworkCustomers("customer_id"),
                        staged.findFrameworkCustomers("with_customer_id"));
            case BUNDLES -> List.of(ordersWithoutEdition());
            case LEVELS -> List.of(staged.findFrameworkCustomers("customer_id"));
        };
        Stream<List<RowFinding>> farDays = layout.columns().stream()
                .filter(column -> STARTING_DAYS.contains(column.name()))
                .map(column -> staged.findDaysAfter(column, today.date().plusYears(MOST_YEARS_AHEAD)));
        return Stream.concat(found.stream(), farDays).flatMap(List::stream).toList();
    }

    /** Looks at them again once they are stored. */
    public List<RowFinding> afterStoring(FeedType type) {
        return type == FeedType.REGISTRATIONS || type == FeedType.CUSTOMERS
                ? staged.findWaitingRegistrations(type)
                : List.of();
    }

    /** A month is far off if it is beyond next month, or is cut off from the run of months that has the most bills. */
    private List<RowFinding> farMonths() {
        List<MonthRange> runs = new ArrayList<>();
        for (YearMonth month : staged.findBilledMonths().headSet(today.month().plusMonths(2))) {
            boolean goesOn = !runs.isEmpty()
                    && !month.isAfter(runs.get(runs.size() - 1).last().plusMonths(LARGEST_STEP_MONTHS));
            runs.add(new MonthRange(goesOn ? runs.remove(runs.size() - 1).first() : month, month));
        }
        runs.removeIf(run -> run.last().isBefore(today.month().minusYears(MOST_YEARS_BACK)));
        return staged.findMonthsOutside(runs.stream()
                .max(comparingLong(staged::weigh).thenComparing(MonthRange::last))
                .orElse(MonthRange.of(today.month())));
    }

    private List<RowFinding> unlistedPlans() {
        List<String> known = Stream.concat(
                        Arrays.stream(ServiceType.values()).flatMap(service -> catalogue.plansOf(service).stream()),
                        bonuses.plans().stream())
                .toList();
        return staged.findPlans().stream()
                .filter(row -> !names.listed(row.name(), known))
                .map(row -> new RowFinding(
                        row.origin(),
                        "",
                        Phrase.of(
                                "import.notice.plan",
                                ImportReport.quoted(row.name()),
                                KeywordMatcher.suggestion(row.name(), known))))
                .toList();
    }

    private List<RowFinding> ordersWithoutEdition() {
        return staged.findOrders().stream()
                .filter(order -> catalogue.anyEdition(order.name()).isPresent()
                        && catalogue.edition(order.name(), order.day()).isEmpty())
                .map(order -> new RowFinding(
                        order.origin(),
                        "",
                        Phrase.of(
                                "import.notice.edition",
                                order.name(),
                                order.day().toString())))
                .toList();
    }
}
