package hu.kapcsolat.customer.contract;

import hu.kapcsolat.customer.directory.PortalChange;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The changes that the portal can make to a contract, as values for the {@link PortalChangeWriter}. */
public record ContractChanges(Contract contract) {

    /** One that ends by then anyway needs no change. */
    public List<PortalChange> end(LocalDate lastDay) {
        return contract.endedBy(lastDay) ? List.of() : List.of(to("contract").set("ended_on", lastDay));
    }

    /** Takes back an end that was set in the portal. If billing has fed the same day since, the contract has no end. */
    public PortalChange keepInForce() {
        return to("contract").set("ended_on", PortalChange.Special.TAKEN_BACK);
    }

    public PortalChange suspend(LocalDate first, LocalDate last) {
        return to("hold", HoldType.SUSPENDED, first).set("last_day", last).set("reason", HoldReason.REQUESTED);
    }

    public PortalChange callOffSuspension(LocalDate first) {
        return to("hold", HoldType.SUSPENDED, first).removal();
    }

    /** Takes over the plans that are new or different in the altered contract. */
    public List<PortalChange> takePlansOf(Contract altered) {
        return altered.plans().stream()
                .filter(plan -> !contract.plans().contains(plan))
                .map(plan -> to("contract_plan", plan.since())
                        .set("plan", plan.name())
                        .set("options", plan.options())
                        .set("monthly_fee", plan.monthlyFee())
                        .set("term_discount", plan.termDiscount())
                        .set("term_ends_on", plan.termEndsOn()))
                .toList();
    }

    /** Moves the end of the fixed term that runs on the day, also in the later plans that carry the same term on. */
    public List<PortalChange> moveTermEnd(LocalDate day, LocalDate lastDay) {
        Plan plan = contract.planOn(day).orElseThrow();
        return contract.plans().stream()
                .filter(later ->
                        !later.since().isBefore(plan.since()) && Objects.equals(later.termEndsOn(), plan.termEndsOn()))
                .map(later -> to("contract_plan", later.since()).set("term_ends_on", lastDay))
                .toList();
    }

    public PortalChange setSettings(LineSettings settings) {
        return to("contract").set("settings", settings.names());
    }

    private PortalChange to(String table, Object... restOfKey) {
        return PortalChange.to(
                table,
                contract.customerId(),
                Stream.concat(Stream.of(contract.id()), Stream.of(restOfKey)).toArray());
    }
}
