package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.customer.billing.Charge;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.household.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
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
        Charge billed = null;
        for (Contract contract : unit.contracts()) {
            Charge own = charges.get(contract.id());
            if (own != null) {
                billed = billed == null ? own : billed.plus(own);
            }
        }
        if (billed == null || unit.isPrepaid() || unit.customer().framework()) {
            return Optional.empty();
        }
        LocalDate lastDay = month.atEndOfMonth();
        if (!unit.isHome()) {
            int years = wholeYears(unit.firstContract().activatedOn(), lastDay);
            return Optional.of(
                    new ScoreInputs(years, billed.incomingMinutes(), billed.netAmount(), List.of(), List.of()));
        }
        List<String> premium = new ArrayList<>();
        List<String> medium = new ArrayList<>();
        for (Contract contract : unit.contracts()) {
            contract.planOn(lastDay)
                    .filter(plan -> charges.containsKey(contract.id()))
                    .ifPresent(plan -> {
                        switch (bonuses.of(unit.customer(), plan.name())) {
                            case PREMIUM -> premium.add(plan.name());
                            case MEDIUM -> medium.add(plan.name());
                            case NONE -> {}
                        }
                    });
        }
        return Optional.of(new ScoreInputs(0, 0, billed.netAmount(), premium, medium));
    }

    /** Whether the two rest on different bills. */
    public boolean isBilledOtherwiseThan(ScoreInputs other) {
        return incomingMinutes != other.incomingMinutes || netAmount.compareTo(other.netAmount) != 0;
    }

    private static int wholeYears(@Nullable LocalDate activatedOn, LocalDate day) {
        return activatedOn == null ? 0 : (int) Math.max(0, ChronoUnit.YEARS.between(activatedOn, day));
    }
}
