package hu.kapcsolat.customer.contract;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One subscription to one service.
 *
 * @param activatedOn null until it is installed
 * @param endedOn its last day in force
 * @param parentId set for a companion SIM
 * @param plans oldest first
 */
public record Contract(
        ContractId id,
        CustomerId customerId,
        ServiceType service,
        @Nullable String phoneNumber,
        @Nullable String installAddress,
        @Nullable LocalDate orderedOn,
        @Nullable LocalDate activatedOn,
        @Nullable LocalDate endedOn,
        @Nullable ContractId parentId,
        @Nullable ContractId replacesId,
        boolean earnsPoints,
        List<Plan> plans,
        List<Hold> holds) {

    public UnitId unitId() {
        return new UnitId(customerId, service.isHome() ? null : id);
    }

    /** Returns its ID as a step of a path. */
    public String slug() {
        return id.slug();
    }

    /** Returns what a long list of contracts is searched in. */
    public String searchText() {
        return id + "|" + Objects.toString(phoneNumber, "") + "|" + Objects.toString(installAddress, "");
    }

    public boolean begunBy(LocalDate day) {
        return activatedOn != null && !activatedOn.isAfter(day);
    }

    public boolean endedBy(LocalDate day) {
        return endedOn != null && !endedOn.isAfter(day);
    }

    /** Whether its last day was before this one. */
    public boolean endedBefore(LocalDate day) {
        return endedBy(day.minusDays(1));
    }

    public boolean inForceOn(LocalDate day) {
        return begunBy(day) && !endedBefore(day);
    }

    /** Whether this carries on the other's number. */
    public boolean continues(Contract other) {
        return other.id.equals(replacesId) || (phoneNumber != null && phoneNumber.equals(other.phoneNumber));
    }

    /** Whether the two are known to be installed at different addresses. Case, accents and punctuation make no difference. */
    public boolean isElsewhereThan(Contract other) {
        UnaryOperator<String> bare = address -> Names.key(address).replaceAll("[.,]", "");
        return installAddress != null
                && other.installAddress != null
                && !bare.apply(installAddress).equals(bare.apply(other.installAddress));
    }

    public boolean isRestrictedOn(LocalDate day) {
        return holds.stream().anyMatch(hold -> hold.type() == HoldType.RESTRICTED && hold.covers(day));
    }

    public boolean suspendedOn(LocalDate day) {
        return holds.stream().anyMatch(hold -> hold.type() == HoldType.SUSPENDED && hold.covers(day));
    }

    /** Returns the latest plan that began on or before the day. */
    public Optional<Plan> planOn(LocalDate day) {
        Plan latest = null;
        for (Plan plan : plans) {
            latest = plan.since().isAfter(day) ? latest : plan;
        }
        return Optional.ofNullable(latest);
    }

    /**
     * Returns a name such as "Mobile +36 30 555 0101". A SIM without a number gets its contract ID, to tell it from the
     * others.
     */
    public Phrase label() {
        if (phoneNumber == null && service.isHome()) {
            return service.label();
        }
        return Phrase.of(
                "contract.numbered",
                service.label(),
                requireNonNullElse(phoneNumber, id.value()).replace(' ', '\u00a0'));
    }

    /** Returns the contract as it would be if it ended on that day, unless it ends sooner anyway. */
    public Contract endingOn(LocalDate lastDay) {
        return altered(endedBy(lastDay) ? endedOn : lastDay, plans, holds);
    }

    public Contract with(Hold hold) {
        return altered(
                endedOn,
                plans,
                Stream.concat(holds.stream(), Stream.of(hold))
                        .sorted(comparing(Hold::from))
                        .toList());
    }

    /** The plan takes the place of one that starts on the same day, as a feed row would. */
    public Contract with(Plan plan) {
        Stream<Plan> others = plans.stream().filter(other -> !other.since().equals(plan.since()));
        return altered(
                endedOn,
                Stream.concat(others, Stream.of(plan))
                        .sorted(comparing(Plan::since))
                        .toList(),
                holds);
    }

    public Contract earning(@Nullable ContractId parent, boolean earns) {
        return new Contract(
                id,
                customerId,
                service,
                phoneNumber,
                installAddress,
                orderedOn,
                activatedOn,
                endedOn,
                parent,
                replacesId,
                earns,
                plans,
                holds);
    }

    private Contract altered(@Nullable LocalDate lastDay, List<Plan> newPlans, List<Hold> newHolds) {
        return new Contract(
                id,
                customerId,
                service,
                phoneNumber,
                installAddress,
                orderedOn,
                activatedOn,
                lastDay,
                parentId,
                replacesId,
                earnsPoints,
                newPlans,
                newHolds);
    }
}
