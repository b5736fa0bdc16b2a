package hu.kapcsolat.feed.checking;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.feed.applying.FeedApplier;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.ImportErrors;
import hu.kapcsolat.feed.format.Spelling;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Rows that are accepted, but may not do what the operator expects. */
@Repository
public class RowNoticeFinder {
    private static final int MOST = 10;

    private final JdbcClient jdbc;
    private final StagingRepository staging;
    private final PlanBonusCatalogue bonuses;
    private final BundleCatalogue offers;
    private final PlanNames names;

    RowNoticeFinder(
            JdbcClient jdbc,
            StagingRepository staging,
            PlanBonusCatalogue bonuses,
            BundleCatalogue offers,
            PlanNames names) {
        this.jdbc = jdbc;
        this.staging = staging;
        this.bonuses = bonuses;
        this.offers = offers;
        this.names = names;
    }

    /** Each finding's value is its notice. */
    public List<RowFinding> of(FeedType kind) {
        Stream<RowFinding> notices = switch (kind) {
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
                        Arrays.stream(ServiceType.values()).flatMap(service -> offers.plansOf(service).stream()),
                        bonuses.plans().stream())
                .toList();
        return jdbc
                .sql("SELECT MIN(origin), plan FROM staged GROUP BY plan ORDER BY 1")
                .query(RowFinding::read)
                .list()
                .stream()
                .filter(row -> !names.listed(row.value(), known))
                .map(row -> row.saying("no list has the plan " + ImportErrors.quoted(row.value())
                        + ", so it brings no bonus or discount." + Spelling.suggestion(row.value(), known)));
    }

    private Stream<RowFinding> lateCharges() {
        return staging
                .find("SELECT MIN(origin), COUNT(*) " + FeedApplier.LATE_CHARGES + " HAVING COUNT(*) > 0")
                .stream()
                .map(row -> row.saying(
                        "closed months are corrected by " + Progress.count(Long.parseLong(row.value()), "row")
                                + " from here on. The next close posts the difference."));
    }

    private Stream<RowFinding> framework(String column) {
        return staging
                .find("SELECT origin, c.customer_id FROM staged s STRAIGHT_JOIN customer c ON c.customer_id = s."
                        + column + " WHERE framework_agreement")
                .stream()
                .map(row -> row.saying(row.value() + " is under a framework agreement, so the row has no effect."));
    }

    private Stream<RowFinding> ordersWithoutEdition() {
        return jdbc
                .sql("SELECT MIN(origin), offer, ordered_on FROM staged GROUP BY offer, ordered_on ORDER BY 1")
                .query((row, n) -> {
                    String offer = row.getString("offer");
                    LocalDate orderedOn = Columns.date(row, "ordered_on");
                    boolean covered = offers.anyEdition(offer).isEmpty()
                            || offers.edition(offer, orderedOn).isPresent();
                    return Optional.of(RowFinding.read(row, n)
                                    .saying("no edition of " + offer + " could be ordered on " + orderedOn
                                            + ", so the bundle stays inactive."))
                            .filter(notice -> !covered);
                })
                .list()
                .stream()
                .flatMap(Optional::stream);
    }
}
