package hu.kapcsolat.loyalty.campaign;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.MonthRange;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class CampaignRepository {
    private static final String TERMS =
            "name_hu = ?, name_en = ?, first_month = ?, last_month = ?, extra_percent = ?, fixed_points = ?, occasion = ?, level = ?, service = ?, plans = ?, plan_keys = ?, by_list = ?";

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    CampaignRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** Returns the drafts too, newest first. */
    public List<StoredCampaign> findAll() {
        return jdbc.sql("SELECT * FROM campaign ORDER BY id DESC")
                .query(CampaignRepository::stored)
                .list();
    }

    public List<Campaign> findStarted() {
        return jdbc.sql("SELECT * FROM campaign WHERE started ORDER BY id")
                .query((row, n) -> campaign(row))
                .list();
    }

    public Optional<StoredCampaign> find(int id) {
        return jdbc.sql("SELECT * FROM campaign WHERE id = ?")
                .param(id)
                .query(CampaignRepository::stored)
                .optional();
    }

    public Optional<StoredCampaign> lock(int id) {
        return jdbc.sql("SELECT * FROM campaign WHERE id = ? FOR UPDATE")
                .param(id)
                .query(CampaignRepository::stored)
                .optional();
    }

    /** Returns the campaigns that have been started, and the lists that these customers are on. */
    public CampaignRules rulesFor(CustomerIds ids) {
        Map<Integer, Set<CustomerId>> lists = new HashMap<>();
        jdbc.sql("SELECT * FROM campaign_member FORCE INDEX (PRIMARY) WHERE " + among("customer_id", ids))
                .params(parametersOf(ids))
                .query(row -> {
                    lists.computeIfAbsent(row.getInt("campaign_id"), any -> new HashSet<>())
                            .add(CustomerColumns.customerId(row));
                });
        return new CampaignRules(findStarted(), lists);
    }

    /** Stores a draft, which is a new one if its ID is 0, and returns its ID. It must run in a transaction. */
    public int save(Campaign draft) {
        if (draft.id() != 0) {
            batches.write(
                    "UPDATE campaign SET " + TERMS + " WHERE id = " + draft.id(),
                    List.of(draft),
                    CampaignRepository::terms);
            return draft.id();
        }
        batches.write("INSERT INTO campaign SET " + TERMS, List.of(draft), CampaignRepository::terms);
        return jdbc.sql("SELECT LAST_INSERT_ID()").query(Integer.class).single();
    }

    public void replaceList(int id, Collection<CustomerId> members) {
        jdbc.sql("DELETE FROM campaign_member WHERE campaign_id = ?").param(id).update();
        batches.write(
                "INSERT INTO campaign_member (customer_id, campaign_id) VALUES (?, ?)",
                members,
                member -> row(member, id));
        jdbc.sql("UPDATE campaign SET listed = ? WHERE id = ?")
                .params(members.size(), id)
                .update();
    }

    public void awaitForecast(int id, String job) {
        jdbc.sql("UPDATE campaign SET forecast_job = ?, forecast = NULL WHERE id = ?")
                .params(job, id)
                .update();
    }

    /** Does nothing if the draft has changed since that job began. */
    public void setForecast(int id, String job, String forecast) {
        jdbc.sql("UPDATE campaign SET forecast = ? WHERE id = ? AND forecast_job = ?")
                .params(forecast, id, job)
                .update();
    }

    public void start(int id) {
        jdbc.sql("UPDATE campaign SET started = TRUE WHERE id = ?").param(id).update();
    }

    public void delete(int id) {
        replaceList(id, List.of());
        jdbc.sql("DELETE FROM campaign WHERE id = ?").param(id).update();
    }

    /** Keeps each campaign's cost in step with the scores. All workers share these rows, so it comes last in a transaction. */
    public void count(List<Score> removed, List<Score> added) {
        SortedMap<YearMonth, SortedMap<Integer, Long>> changes = new TreeMap<>();
        ObjLongConsumer<Score> note = (score, sign) -> score.bonuses()
                .forEach(bonus -> changes.computeIfAbsent(score.month(), any -> new TreeMap<>())
                        .merge(bonus.campaignId(), sign * bonus.points(), Long::sum));
        removed.forEach(score -> note.accept(score, -1));
        added.forEach(score -> note.accept(score, 1));
        changes.forEach((month, byCampaign) -> batches.write(
                "INSERT INTO campaign_cost (month, campaign_id, points) VALUES (?, ?, ?) ON DUPLICATE KEY UPDATE points = points + VALUES(points)",
                byCampaign.entrySet(),
                change -> row(month, change.getKey(), change.getValue())));
    }

    /** Returns the points that the campaign has added for each month, with what replays have changed. */
    public Map<YearMonth, Long> costOf(int id) {
        Map<YearMonth, Long> cost = new HashMap<>();
        jdbc.sql("SELECT month, points FROM campaign_cost WHERE campaign_id = ?")
                .param(id)
                .query(row -> {
                    cost.put(Columns.month(row, "month"), row.getLong("points"));
                });
        return cost;
    }

    private static @Nullable Object[] terms(Campaign campaign) {
        Audience audience = campaign.audience();
        return row(
                campaign.name().hu(),
                campaign.name().en(),
                campaign.months().first(),
                campaign.months().last(),
                campaign.extraPercent(),
                campaign.fixedPoints(),
                audience.occasion(),
                audience.level(),
                audience.service(),
                audience.plans(),
                audience.planKeys(),
                audience.byList());
    }

    private static StoredCampaign stored(ResultSet row, int rowNumber) throws SQLException {
        return new StoredCampaign(
                campaign(row),
                row.getBoolean("started"),
                row.getInt("listed"),
                row.getString("forecast_job"),
                row.getString("forecast"));
    }

    private static Campaign campaign(ResultSet row) throws SQLException {
        return new Campaign(
                row.getInt("id"),
                Columns.bilingual(row, "name"),
                new MonthRange(Columns.month(row, "first_month"), Columns.month(row, "last_month")),
                row.getInt("extra_percent"),
                row.getInt("fixed_points"),
                new Audience(
                        Columns.constant(row, "occasion", Occasion.class),
                        Columns.constantOrNull(row, "level", Level.class),
                        Columns.constantOrNull(row, "service", ServiceType.class),
                        Columns.list(row, "plans"),
                        Columns.list(row, "plan_keys"),
                        row.getBoolean("by_list")));
    }
}
