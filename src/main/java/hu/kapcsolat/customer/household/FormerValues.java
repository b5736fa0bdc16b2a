package hu.kapcsolat.customer.household;

import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerType;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What some customers' undated fields were in earlier months. A customer's or a contract's row has only the latest value,
 * and a close or a replay must see each month's own.
 */
public final class FormerValues {

    /** These two fields have no value. Their last month is the last that the unit's opening level, or its opening points, cover. */
    public static final String OPENING_LEVEL = "opening_level";

    public static final String OPENING_POINTS = "opening_points";

    private final Map<UnitId, List<Value>> bySubject;

    /**
     * A value that a field had through a month.
     *
     * @param subject a contract, or without one the customer
     */
    record Value(UnitId subject, String field, YearMonth lastMonth, String text) {}

    /** The values must be oldest first. */
    FormerValues(List<Value> values) {
        bySubject = values.stream().collect(groupingBy(Value::subject));
    }

    /** Returns the portfolio with the values of that month. */
    public Portfolio applyTo(Portfolio portfolio, YearMonth month) {
        if (bySubject.isEmpty()) {
            return portfolio;
        }
        return new Portfolio(
                portfolio.customerIds(),
                portfolio.customers().stream()
                        .map(customer -> applyTo(customer, month))
                        .toList(),
                portfolio.contracts().stream()
                        .map(contract -> applyTo(contract, month))
                        .toList());
    }

    public Customer applyTo(Customer customer, YearMonth month) {
        UnitId subject = UnitId.homeOf(customer.id());
        return customer.withStanding(
                find(subject, "kind", month)
                        .map(kind -> CustomerType.valueOf(kind.toUpperCase(Locale.ROOT)))
                        .orElse(customer.type()),
                find(subject, "framework_agreement", month)
                        .map(FormerValues::isTrue)
                        .orElse(customer.framework()));
    }

    /** Whether a unit that was brought over after the first close was still the earlier system's in the month. */
    public boolean wasWithEarlierSystem(UnitId unit, YearMonth month) {
        return !bySubject.isEmpty()
                && (find(unit, OPENING_LEVEL, month).isPresent()
                        || find(unit, OPENING_POINTS, month).isPresent());
    }

    private Contract applyTo(Contract contract, YearMonth month) {
        UnitId subject = new UnitId(contract.customerId(), contract.id());
        String parent = find(subject, "parent_contract_id", month).orElse(Objects.toString(contract.parentId(), ""));
        return contract.earning(
                parent.isEmpty() ? null : new ContractId(parent),
                find(subject, "earns_points", month).map(FormerValues::isTrue).orElse(contract.earnsPoints()));
    }

    private Optional<String> find(UnitId subject, String field, YearMonth month) {
        for (Value value : bySubject.getOrDefault(subject, List.of())) {
            if (value.field().equals(field) && !value.lastMonth().isBefore(month)) {
                return Optional.of(value.text());
            }
        }
        return Optional.empty();
    }

    private static boolean isTrue(String text) {
        return text.equals("1");
    }
}
