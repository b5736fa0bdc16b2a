package hu.kapcsolat.feed;

import hu.kapcsolat.customer.Service;
import hu.kapcsolat.offer.Offers;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.programme.PlanNames;
import hu.kapcsolat.scoring.PlanBonuses;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Rows that are accepted, but may not do what the operator expects. */
@Repository
class RowNotices {
    private static final int MOST = 10;

    private final JdbcClient jdbc;
    private final Staging staging;
    private final PlanBonuses bonuses;
    private final Offers offers;
    private final PlanNames names;

    RowNotices(JdbcClient jdbc, Staging staging, PlanBonuses bonuses, Offers offers, PlanNames names) {
        this.jdbc = jdbc;
        this.staging = staging;
        this.bonuses = bonuses;
        this.offers = offers;
        this.names = names;
    }

    /** Each finding's value is its notice. */
    List<Finding> of(FeedKind kind) {
        Stream<Finding> notices = switch (kind) {
            case CUSTOMERS, CONTRACTS, HOLDS, POINTS, OFFERS -> Stream.empty();
            case PLANS -> unlistedPlans();
            case CHARGES -> lateCharges();
            case REGISTRATIONS -> Stream.concat(framework("customer_id"), framework("with_customer_id"));
            case BUNDLES -> ordersWithoutEdition();
            case LEVELS -> framework("customer_id");
        };
        return notices.limit(MOST).toList();
    }

    private Stream<Finding> unlistedPlans() {
        List<String> known = Stream.concat(
                        Arrays.stream(Service.values()).flatMap(service -> offers.plansOf(service).stream()),
                        bonuses.plans().stream())
                .toList();
        return jdbc
                .sql("SELECT MIN(origin), plan FROM staged GROUP BY plan ORDER BY 1")
                .query(Finding::read)
                .list()
                .stream()
                .filter(row -> !names.listed(row.value(), known))
                .map(row -> row.saying("no list has the plan " + Faults.quoted(row.value())
                        + ", so it brings no bonus or discount." + Spelling.suggestion(row.value(), known)));
    }

    private Stream<Finding> lateCharges() {
        return staging
                .find("SELECT MIN(origin), COUNT(*) " + FeedEffects.LATE_CHARGES + " HAVING COUNT(*) > 0")
                .stream()
                .map(row -> row.saying(
                        "closed months are corrected by " + Progress.count(Long.parseLong(row.value()), "row")
                                + " from here on. The next close posts the difference."));
    }

    private Stream<Finding> framework(String column) {
        return staging
                .find("SELECT origin, c.customer_id FROM staged s STRAIGHT_JOIN customer c ON c.customer_id = s."
                        + column + " WHERE framework_agreement")
                .stream()
                .map(row -> row.saying(row.value() + " is under a framework agreement, so the row has no effect."));
    }

    private Stream<Finding> ordersWithoutEdition() {
        return jdbc
                .sql("SELECT MIN(origin), offer, ordered_on FROM staged GROUP BY offer, ordered_on ORDER BY 1")
                .query((row, n) -> {
                    String offer = row.getString("offer");
                    LocalDate orderedOn = Columns.date(row, "ordered_on");
                    boolean covered = offers.anyEdition(offer).isEmpty()
                            || offers.edition(offer, orderedOn).isPresent();
                    return Optional.of(Finding.read(row, n)
                                    .saying("no edition of " + offer + " could be ordered on " + orderedOn
                                            + ", so the bundle stays inactive."))
                            .filter(notice -> !covered);
                })
                .list()
                .stream()
                .flatMap(Optional::stream);
    }
}
