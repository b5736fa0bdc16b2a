package hu.kapcsolat.statement;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.ledger.Entries;
import hu.kapcsolat.ledger.EntryId;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.ledger.Movement;
import hu.kapcsolat.ledger.ScoreRef;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.programme.Months;
import hu.kapcsolat.scoring.Sum;
import hu.kapcsolat.scoring.Sums;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
class Statements {
    private final Portfolios portfolios;
    private final Entries entries;
    private final Ledger ledger;
    private final Sums sums;
    private final Today today;

    Statements(Portfolios portfolios, Entries entries, Ledger ledger, Sums sums, Today today) {
        this.portfolios = portfolios;
        this.entries = entries;
        this.ledger = ledger;
        this.sums = sums;
        this.today = today;
    }

    /** An entry with what explains it: a credit's sum, or the lots that it moved. */
    record Detail(Line line, @Nullable Sum sum, List<Movement> movements) {}

    Statement of(String customerId, Filter filter) {
        Portfolio household = portfolios.householdOf(customerId);
        List<Account> accounts = filter.accountsOf(household);
        Set<UnitId> units = accounts.stream()
                .flatMap(account -> account.units().stream())
                .map(Unit::id)
                .collect(toSet());
        List<Line> lines = entries.of(household.customerIds()).stream()
                .filter(entry -> units.contains(entry.unit()))
                .map(entry -> Line.of(entry, household))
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
                        Line.of(entry, household),
                        sumOf(entry.score(), household),
                        entries.movements(owner).getOrDefault(id, List.of())));
    }

    /** The sum of another customer's companion SIM would show their bill. */
    private @Nullable Sum sumOf(@Nullable ScoreRef score, Portfolio household) {
        if (score == null || !household.has(score.unit().customerId())) {
            return null;
        }
        return sums.of(score.unit(), new Months(score.month(), score.month()))
                .get(0)
                .sum();
    }
}
