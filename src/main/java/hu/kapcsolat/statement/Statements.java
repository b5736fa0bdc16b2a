package hu.kapcsolat.statement;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.ledger.Adjustments;
import hu.kapcsolat.ledger.Entries;
import hu.kapcsolat.ledger.Entry;
import hu.kapcsolat.ledger.EntryId;
import hu.kapcsolat.ledger.EntryKind;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.ledger.Movement;
import hu.kapcsolat.ledger.ScoreRef;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.redemption.RedemptionRepository;
import hu.kapcsolat.scoring.Sum;
import hu.kapcsolat.scoring.Sums;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

@Component
class Statements {
    private final Portfolios portfolios;
    private final Entries entries;
    private final Ledger ledger;
    private final Sums sums;
    private final Today today;
    private final RedemptionRepository redemptions;
    private final Adjustments adjustments;

    Statements(
            Portfolios portfolios,
            Entries entries,
            Ledger ledger,
            Sums sums,
            Today today,
            RedemptionRepository redemptions,
            Adjustments adjustments) {
        this.portfolios = portfolios;
        this.entries = entries;
        this.ledger = ledger;
        this.sums = sums;
        this.today = today;
        this.redemptions = redemptions;
        this.adjustments = adjustments;
    }

    /** An entry with what explains it: a credit's sum or a correction's old and new ones, and the lots that it moved. */
    record Detail(Line line, List<Sum> sums, List<Movement> movements) {}

    Statement of(String customerId, Filter filter) {
        Portfolio household = portfolios.householdOf(customerId);
        List<Account> accounts = filter.accountsOf(household);
        Set<UnitId> units = accounts.stream()
                .flatMap(account -> account.units().stream())
                .map(Unit::id)
                .collect(toSet());
        Map<String, Phrase> titles = titles(household);
        List<Line> lines = entries.of(household.customerIds()).stream()
                .filter(entry -> units.contains(entry.unit()))
                .map(entry -> Line.of(entry, household, titles))
                .collect(toCollection(ArrayList::new));
        Collections.reverse(lines);
        return new Statement(
                household, filter, ledger.lotsOf(household.customerIds()).balance(accounts, today.date()), lines);
    }

    Optional<Detail> detail(String customerId, EntryId id) {
        Portfolio household = portfolios.householdOf(customerId);
        if (!household.has(id.customerId())) {
            return Optional.empty();
        }
        List<String> owner = List.of(id.customerId());
        return entries.of(owner).stream()
                .filter(entry -> entry.id().equals(id))
                .findFirst()
                .map(entry -> new Detail(
                        Line.of(entry, household, titles(household)),
                        sumsOf(entry, household),
                        entries.movements(owner).getOrDefault(id, List.of())));
    }

    /** The sum of another customer's companion SIM would show their bill. */
    private List<Sum> sumsOf(Entry entry, Portfolio household) {
        ScoreRef score = entry.score();
        if (score == null || !household.has(score.unit().customerId())) {
            return List.of();
        }
        YearMonth closed = YearMonth.from(entry.bookedOn()).minusMonths(1);
        Stream<YearMonth> closes =
                entry.kind() == EntryKind.CORRECTION ? Stream.of(closed.minusMonths(1), closed) : Stream.of(closed);
        return closes.map(month -> sums.after(month, score.unit(), score.month()))
                .toList();
    }

    /** What was bought, or why staff adjusted the points, by reference. */
    private Map<String, Phrase> titles(Portfolio household) {
        Map<String, Phrase> titles = new HashMap<>(redemptions.titles(household.customerIds()));
        titles.putAll(adjustments.reasons(household.customerIds()));
        return titles;
    }
}
