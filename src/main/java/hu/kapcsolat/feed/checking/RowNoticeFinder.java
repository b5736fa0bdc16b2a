package hu.kapcsolat.feed.checking;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.ImportErrors;
import hu.kapcsolat.feed.format.KeywordMatcher;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.platform.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Finds the rows that are accepted, but may not do what the operator expects. */
@Component
public class RowNoticeFinder {
    private static final int MOST = 10;

    private final RowNoticeRepository staged;
    private final PlanBonusCatalogue bonuses;
    private final BundleCatalogue catalogue;
    private final PlanNames names;

    RowNoticeFinder(
            RowNoticeRepository staged, PlanBonusCatalogue bonuses, BundleCatalogue catalogue, PlanNames names) {

        this.staged = staged;
        this.bonuses = bonuses;
        this.catalogue = catalogue;
        this.names = names;
    }

    /** Each finding's value is its notice. */
    public List<RowFinding> of(FeedType type) {
        Stream<RowFinding> notices = switch (type) {
            case CUSTOMERS, CONTRACTS, HOLDS, POINTS, OFFERS -> Stream.empty();
            case PLANS -> unlistedPlans();
            case CHARGES -> lateCharges();
            case REGISTRATIONS -> Stream.concat(framework("customer_id"), framework("with_customer_id"));
            case BUNDLES -> ordersWithoutEdition();
            case LEVELS -> framework("customer_id");
        };
        return notices.limit(MOST).toList();
    }

    private Stream<RowFinding> unlistedPlans() {
        List<String> known = Stream.concat(
                        Arrays.stream(ServiceType.values()).flatMap(service -> catalogue.plansOf(service).stream()),
                        bonuses.plans().stream())
                .toList();
        return staged.findPlans().stream()
                .filter(row -> !names.listed(row.value(), known))
                .map(row -> row.withMessage("no list has the plan " + ImportErrors.quoted(row.value())
                        + ", so it brings no bonus or discount." + KeywordMatcher.suggestion(row.value(), known)));
    }

    private Stream<RowFinding> lateCharges() {
        return staged.findLateCharges().stream()
                .map(row -> row.withMessage(
                        "closed months are corrected by " + Progress.count(Long.parseLong(row.value()), "row")
                                + " from here on. The next close posts the difference."));
    }

    private Stream<RowFinding> framework(String column) {
        return staged.findFrameworkCustomers(column).stream()
                .map(row ->
                        row.withMessage(row.value() + " is under a framework agreement, so the row has no effect."));
    }

    private Stream<RowFinding> ordersWithoutEdition() {
        return staged.findOrders().stream()
                .filter(order -> catalogue.anyEdition(order.row().value()).isPresent()
                        && catalogue
                                .edition(order.row().value(), order.orderedOn())
                                .isEmpty())
                .map(order -> order.row()
                        .withMessage("no edition of " + order.row().value() + " could be ordered on "
                                + order.orderedOn() + ", so the bundle stays inactive."));
    }
}
