package hu.kapcsolat.loyalty.scoring;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.billing.Charge;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.household.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The facts that a unit's month is scored on. With the month's rates they give the sum. */
public record ScoreInputs(
        int years, int incomingMinutes, BigDecimal netAmount, List<String> premiumPlans, List<String> mediumPlans) {

    /** A month without a charge scores nothing, not even for the SIM's age. */
    public static final ScoreInputs NO_CHARGE = new ScoreInputs(0, 0, BigDecimal.ZERO, List.of(), List.of());

    /** Equal amounts must make equal inputs, however many decimals they came with. */
    public ScoreInputs {
        netAmount = netAmount.setScale(2, RoundingMode.DOWN);
    }

    /** Returns nothing if the unit has no charge that month, or is not scored at all. */
    public static Optional<ScoreInputs> of(
            Unit unit, YearMonth month, Map<ContractId, Charge> charges, PlanBonuses bonuses) {
        List<Contract> charged = unit.contracts().stream()
                .filter(contract -> charges.containsKey(contract.id()))
                .toList();
        if (charged.isEmpty() || unit.isPrepaid() || unit.customer().framework()) {
            return Optional.empty();
        }
        LocalDate lastDay = month.atEndOfMonth();
        List<Charge> bills = charged.stream()
                .map(contract -> requireNonNull(charges.get(contract.id())))
                .toList();
        BigDecimal net = bills.stream().map(Charge::netAmount).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (!unit.isHome()) {
            int years = wholeYears(unit.firstContract().activatedOn(), lastDay);
            return Optional.of(new ScoreInputs(years, bills.get(0).incomingMinutes(), net, List.of(), List.of()));
        }
        Map<PlanBonuses.Bonus, List<String>> plans = charged.stream()
                .flatMap(contract -> contract.planOn(lastDay).stream())
                .map(Plan::name)
                .collect(groupingBy(plan -> bonuses.of(unit.customer(), plan)));
        return Optional.of(new ScoreInputs(
                0,
                0,
                net,
                plans.getOrDefault(PlanBonuses.Bonus.PREMIUM, List.of()),
                plans.getOrDefault(PlanBonuses.Bonus.MEDIUM, List.of())));
    }

    /** Whether the two rest on different bills. */
    public boolean isBilledOtherwiseThan(ScoreInputs other) {
        return incomingMinutes != other.incomingMinutes || netAmount.compareTo(other.netAmount) != 0;
    }

    private static int wholeYears(@Nullable LocalDate activatedOn, LocalDate day) {
        return activatedOn == null ? 0 : (int) Math.max(0, ChronoUnit.YEARS.between(activatedOn, day));
    }
}
