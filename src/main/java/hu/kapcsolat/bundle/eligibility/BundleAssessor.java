package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.PlanNames;
import java.util.ArrayList;
import java.util.List;

/** Judges any edition on one day, from its catalogue entry alone. */
final class BundleAssessor {
    private BundleAssessor() {}

    static Assessment assess(EligibilityContext context) {
        Edition edition = context.edition();
        if (edition.group() != null) {
            return new CallingGroupAssessor(context, edition.group()).assess();
        }
        SlotAssignment assignment = SlotAssignment.of(context);
        List<Condition> conditions = new ArrayList<>();
        for (SlotAssignment.FilledSlot place : assignment.places()) {
            conditions.addAll(
                    place.contract() == null
                            ? List.of(SlotConditions.missing(place.slot()))
                            : new SlotConditions(context, assignment, place.slot(), place.contract()).all());
        }
        conditions.addAll(new SchemeConditions(context, assignment.contracts()).all());

        String internet =
                assignment.internet().flatMap(context::planOf).map(Plan::name).orElse(null);
        PlanNames names = context.names();
        return new Assessment(
                assignment.contracts().stream()
                        .map(member -> new BundleMember(
                                member, edition.amount(member.service(), internet, names), member.id()))
                        .toList(),
                conditions,
                edition.perks().stream()
                        .filter(perk -> perk.withInternet().isEmpty()
                                || (internet != null && names.listed(internet, perk.withInternet())))
                        .toList());
    }
}
