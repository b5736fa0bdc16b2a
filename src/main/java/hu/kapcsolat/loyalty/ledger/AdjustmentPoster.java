package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Points that staff add or take, with the reason that the statement shows. Callers hold the account's locks. */
@Repository
public class AdjustmentPoster {
    private final JdbcClient jdbc;
    private final Ledger ledger;
    private final LedgerWriter writer;
    private final int lotMonths;

    AdjustmentPoster(JdbcClient jdbc, Ledger ledger, LedgerWriter writer, Programme programme) {
        this.jdbc = jdbc;
        this.ledger = ledger;
        this.writer = writer;
        this.lotMonths = programme.lotMonths();
    }

    /** Added points form a new lot; taken ones come from those that expire first. False, with nothing posted, if there are too few. */
    public boolean post(Account account, long points, String reason, LocalDate day, String reference) {
        UnitId lead = account.lead().id();
        Optional<Posting> posting = points > 0
                ? Optional.of(
                        Posting.opening(lead, EntryType.ADJUSTMENT, day, Posting.NewLot.of(day, lotMonths, points)))
                : ledger.lotsOf(account.customerIds())
                        .paying(account, -points, day)
                        .map(draws -> Posting.moving(lead, EntryType.ADJUSTMENT, day, draws));
        posting.ifPresent(due -> {
            writer.post(List.of(due.under(reference)));
            jdbc.sql("INSERT INTO adjustment VALUES (?, ?, ?)")
                    .params(reference, lead.customerId(), reason)
                    .update();
            ledger.repay(account, day);
        });
        return posting.isPresent();
    }

    /** By reference. */
    public Map<String, Phrase> reasons(Collection<String> customerIds) {
        Map<String, Phrase> reasons = new HashMap<>();
        jdbc.sql("SELECT reference, reason FROM adjustment WHERE customer_id IN (:ids)")
                .param("ids", customerIds)
                .query(row -> {
                    reasons.put(row.getString(1), Phrase.text(row.getString(2)));
                });
        return reasons;
    }
}
