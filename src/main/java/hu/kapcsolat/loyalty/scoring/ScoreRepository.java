package hu.kapcsolat.loyalty.scoring;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static hu.kapcsolat.platform.database.BatchWriter.row;
import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.time.MonthRange;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class ScoreRepository {
    private static final String COLUMNS =
            "month, customer_id, contract_id, score, outcome, years, incoming_minutes, net_amount, premium_plans, medium_plans, bonus, campaigns";
    private static final String INTO_SCORE =
            " INTO score (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    ScoreRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    public void add(List<Score> scores) {
        batches.write("INSERT" + INTO_SCORE, scores, ScoreRepository::values);
    }

    /** Puts repaired scores in, and keeps what they replace for the statement. */
    public void replace(List<Score> old, List<Score> repaired, Function<UnitId, String> references) {
        if (!old.isEmpty()) {
            int revision = jdbc.sql(
                            "SELECT IFNULL(MAX(revision), 0) + 1 FROM replaced_score WHERE customer_id IN (:ids)")
                    .param(
                            "ids",
                            old.stream().map(score -> score.unit().customerId()).collect(toCustomerIds()))
                    .query(Integer.class)
                    .single();
            batches.write(
                    "INSERT INTO replaced_score (" + COLUMNS + ", revision, reference) VALUES (?" + ", ?".repeat(13)
                            + ")",
                    old,
                    score -> Stream.concat(
                                    Arrays.stream(values(score)), Stream.of(revision, references.apply(score.unit())))
                            .toArray());
        }
        batches.write("REPLACE" + INTO_SCORE, repaired, ScoreRepository::values);
    }

    public boolean anyAboveZeroIn(YearMonth month) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM score WHERE month = ? AND score > 0)")
                .param(month.atDay(1))
                .query(Boolean.class)
                .single();
    }

    /** Returns what all campaigns have added to the month's credits. */
    public long bonusesIn(YearMonth month) {
        return jdbc.sql("SELECT IFNULL(SUM(bonus), 0) FROM score WHERE month = ?")
                .param(month.atDay(1))
                .query(Long.class)
                .single();
    }

    /** Returns the units that the campaign has given points for the month. */
    public List<UnitId> rewardedBy(int campaignId, YearMonth month) {
        return jdbc.sql(
                        "SELECT customer_id, contract_id FROM score WHERE month = ? AND bonus > 0 AND CONCAT('|', campaigns) LIKE ?")
                .params(month.atDay(1), "%|" + campaignId + ":%")
                .query((row, n) -> ContractColumns.unitId(row))
                .list();
    }

    /** Returns the earlier versions of a score, oldest first. */
    List<ReplacedScore> replaced(UnitId unit, YearMonth month) {
        return jdbc.sql(
                        "SELECT * FROM replaced_score WHERE customer_id = ? AND contract_id = ? AND month = ? ORDER BY revision")
                .params(unit.customerId(), unit.contractKey(), month.atDay(1))
                .query((row, n) -> new ReplacedScore(score(row, n), row.getString("reference")))
                .list();
    }

    private static @Nullable Object[] values(Score score) {
        return row(
                score.month(),
                score.unit().customerId(),
                score.unit().contractKey(),
                score.score(),
                score.outcome(),
                score.inputs().years(),
                score.inputs().incomingMinutes(),
                score.inputs().netAmount(),
                score.inputs().premiumPlans(),
                score.inputs().mediumPlans(),
                score.points() - score.score(),
                score.bonuses().stream().map(CampaignBonus::stored).toList());
    }

    /** Returns the customers' scores in those months, newest first. */
    public List<Score> of(CustomerIds customerIds, MonthRange months) {
        return query(customerIds, months).get();
    }

    public Query<List<Score>> query(CustomerIds customerIds, MonthRange months) {
        return Query.select(
                        jdbc,
                        COLUMNS,
                        scoresOf(customerIds),
                        parametersOf(customerIds, "months", months.firstDays()),
                        ScoreRepository::score)
                .map(scores -> scores.stream()
                        .sorted(comparing(Score::month).reversed())
                        .toList());
    }

    public Set<UnitId> scoredIn(CustomerIds customerIds, YearMonth month) {
        return select("customer_id, contract_id", "", customerIds, MonthRange.of(month))
                .query((row, n) -> ContractColumns.unitId(row))
                .set();
    }

    /** Returns the total of each unit that was scored in any of the months. */
    public Map<UnitId, Integer> totals(CustomerIds customerIds, MonthRange months) {
        Map<UnitId, Integer> totals = new HashMap<>();
        select("customer_id, contract_id, SUM(score)", "GROUP BY 1, 2 ORDER BY NULL", customerIds, months)
                .query(row -> {
                    totals.put(ContractColumns.unitId(row), row.getInt(3));
                });
        return totals;
    }

    private JdbcClient.StatementSpec select(
            String columns, String grouping, CustomerIds customerIds, MonthRange months) {
        return jdbc.sql("SELECT %s FROM %s %s".formatted(columns, scoresOf(customerIds), grouping))
                .params(parametersOf(customerIds, "months", months.firstDays()));
    }

    /** The months are listed, not given as a range, so that each is a direct look-up in the key. */
    private static String scoresOf(CustomerIds customerIds) {
        return "score FORCE INDEX (PRIMARY) WHERE month IN (:months) AND " + among("customer_id", customerIds);
    }

    private static Score score(ResultSet row, int rowNumber) throws SQLException {
        return new Score(
                ContractColumns.unitId(row),
                Columns.month(row, "month"),
                new ScoreInputs(
                        row.getInt("years"),
                        row.getInt("incoming_minutes"),
                        row.getBigDecimal("net_amount"),
                        Columns.list(row, "premium_plans"),
                        Columns.list(row, "medium_plans")),
                row.getInt("score"),
                Columns.constant(row, "outcome", CreditStatus.class),
                Columns.list(row, "campaigns").stream()
                        .map(CampaignBonus::parse)
                        .toList());
    }
}
