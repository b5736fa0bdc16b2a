package hu.kapcsolat.servicedesk.price;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerType;
import hu.kapcsolat.platform.text.Names;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class PriceRepository {
    private final JdbcClient jdbc;

    PriceRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * A plan's latest row that has begun decides, so a new price needs no end to the old one. The cheapest comes first.
     */
    List<PlanPrice> findOn(LocalDate day, ServiceType service, CustomerType type) {
        return jdbc.sql("""
                SELECT plan, monthly_fee FROM plan_price p
                WHERE service = :service AND IFNULL(last_day, :day) >= :day AND IFNULL(kind, :kind) = :kind
                  AND first_day = (SELECT MAX(first_day) FROM plan_price q WHERE q.service = p.service AND q.plan = p.plan AND q.first_day <= :day)
                ORDER BY monthly_fee, plan""")
                .params(Map.of("service", Names.code(service), "kind", Names.code(type), "day", day))
                .query((row, n) -> new PlanPrice(row.getString("plan"), row.getBigDecimal("monthly_fee")))
                .list();
    }
}
