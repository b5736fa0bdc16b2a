package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.bundle.edition.BundleScheme;
import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.time.MonthRange;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A bundle order with its whole life, as far as the facts tell it, days to come included.
 *
 * <p>A bundle is {@code WAITING} from its order date until all of its edition's conditions hold, or {@code PENDING}
 * while only an installation is missing. It is then {@code ACTIVE}, and may be {@code PAUSED} while a member is
 * suspended. Once it has been active, the first day on which a condition fails leaves it {@code ENDED} for good, as a
 * cancellation does.
 *
 * <p>None of this is stored. {@link TimelineBuilder} derives it from orders, contracts and registrations, so a
 * corrected feed corrects the bundle's past too.
 *
 * @param name the edition's, or the offer's if no edition covers the order date
 * @param phases oldest first, from the order date; a new one starts whenever a fact changes
 */
public record Bundle(
        BundleOrder order, String name, @Nullable Edition edition, List<Phase> phases) {

    public record Phase(LocalDate from, BundleState state, Assessment assessment) {}

    /** Before the order date, a bundle is waiting and has no members. */
    public Phase on(LocalDate day) {
        return phases.stream()
                .filter(phase -> !phase.from().isAfter(day))
                .reduce((earlier, later) -> later)
                .orElse(new Phase(order.orderedOn(), BundleState.WAITING, Assessment.NOTHING));
    }

    /** Returns the phases that brought a new state. The conditions unmet in each are its reasons. */
    public List<Phase> history() {
        List<Phase> changes = new ArrayList<>();
        for (Phase phase : phases) {
            if (changes.isEmpty() || changes.get(changes.size() - 1).state() != phase.state()) {
                changes.add(phase);
            }
        }
        return changes;
    }

    public boolean tellsBySms() {
        return edition != null && Boolean.TRUE.equals(edition.scheme().tellsBySms());
    }

    public Optional<Phase> end() {
        return phases.stream()
                .filter(phase -> phase.state() == BundleState.ENDED)
                .findFirst();
    }

    public BigDecimal amountOff(Contract contract, LocalDate day, BundleScheme.DeductionStage stage) {
        Phase phase = on(day);
        if (edition == null
                || edition.scheme().deducted() != stage
                || !phase.state().givesDiscount()) {
            return BigDecimal.ZERO;
        }
        return phase.assessment().members().stream()
                .filter(member -> member.contract().id().equals(contract.id()))
                .map(BundleMember::amount)
                .findFirst()
                .orElse(BigDecimal.ZERO);
    }

    /**
     * Returns what the household is billed for the month, by the day, for the numbers that it pays for in a calling
     * group.
     */
    public BigDecimal groupFee(Portfolio household, YearMonth month) {
        if (edition == null || edition.group() == null) {
            return BigDecimal.ZERO;
        }
        long numberDays = MonthRange.of(month).days().stream()
                .map(this::on)
                .filter(phase -> phase.state().givesDiscount())
                .flatMap(phase -> phase.assessment().members().stream())
                .filter(member -> household.contract(member.payerId()).isPresent())
                .count();
        return edition.group()
                .feePerNumber()
                .multiply(BigDecimal.valueOf(numberDays))
                .divide(BigDecimal.valueOf(month.lengthOfMonth()), 0, RoundingMode.HALF_UP);
    }
}
