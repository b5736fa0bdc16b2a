package hu.kapcsolat.bundle.pricing;

import static java.util.Comparator.comparing;

import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.eligibility.BundleMember;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.platform.time.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One step that takes a bundle from how it stood to how it stands after a change. A step holds from its day on, whatever
 * earlier steps have said of later days. Reviews show these steps, and billing is told them.
 *
 * @param day for an end, the first day without the bundle
 * @param member who joins or leaves
 */
public record BundleStep(Kind kind, LocalDate day, @Nullable BundleMember member) {
    public enum Kind {
        LEAVE,
        JOIN,
        CANCEL,
        /** An end is called off. */
        RESUME
    }

    public static List<BundleStep> between(Bundle before, Bundle after) {
        LocalDate oldEnd = before.end().map(Bundle.Phase::from).orElse(LocalDate.MAX);
        LocalDate newEnd = after.end().map(Bundle.Phase::from).orElse(LocalDate.MAX);
        List<BundleStep> steps = new ArrayList<>();
        if (newEnd.isAfter(oldEnd)) {
            steps.add(new BundleStep(Kind.RESUME, oldEnd, null));
        }
        List<LocalDate> days = phasesOf(before, after)
                .map(Bundle.Phase::from)
                // A cancellation takes all the members with it, so nobody leaves on its day.
                .filter(day -> !day.isAfter(newEnd) && !after.order().isOverOn(day))
                .distinct()
                .sorted()
                .toList();
        phasesOf(before, after)
                .flatMap(phase -> phase.assessment().contracts().stream())
                .map(Contract::id)
                .distinct()
                .flatMap(id -> ofMember(id, before, after, days).stream())
                .sorted(comparing(BundleStep::day).thenComparing(BundleStep::kind))
                .forEach(steps::add);
        if (!newEnd.equals(oldEnd) && after.end().isPresent()) {
            steps.add(new BundleStep(Kind.CANCEL, newEnd, null));
        }
        return steps;
    }

    /** The first step overrules all that was planned for the member, so each later turn is told again. */
    private static List<BundleStep> ofMember(ContractId id, Bundle before, Bundle after, List<LocalDate> days) {
        List<BundleStep> steps = new ArrayList<>();
        Optional<BundleMember> previous = Optional.empty();
        for (LocalDate day : days) {
            Optional<BundleMember> known = steps.isEmpty() ? seat(before, id, day) : previous;
            Optional<BundleMember> now = seat(after, id, day);
            if (!known.map(BundleMember::payerId).equals(now.map(BundleMember::payerId))) {
                steps.add(new BundleStep(
                        now.isPresent() ? Kind.JOIN : Kind.LEAVE, day, now.orElseGet(known::orElseThrow)));
            }
            previous = now;
        }
        return steps;
    }

    private static Optional<BundleMember> seat(Bundle bundle, ContractId id, LocalDate day) {
        return bundle.on(day).assessment().members().stream()
                .filter(member -> member.contract().id().equals(id))
                .findFirst();
    }

    private static Stream<Bundle.Phase> phasesOf(Bundle before, Bundle after) {
        return Stream.concat(before.phases().stream(), after.phases().stream())
                .filter(phase -> !Dates.isEndless(phase.from()));
    }
}
