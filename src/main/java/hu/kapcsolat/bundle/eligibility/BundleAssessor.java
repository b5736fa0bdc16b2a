package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.PlanNames;
import java.util.ArrayList;
import java.util.List;

/** Judges any edition on one day, from its catalogue entry alone. */
final class BundleAssessor {
    private BundleAssessor() {}

    static Assessment assess(EligibilityContext situation) {
        Edition edition = situation.edition();
        if (edition.group() != null) {
            return new CallingGroupAssessor(situation, edition.group()).assess();
        }
        SlotAssignment lineup = SlotAssignment.of(situation);
        List<Condition> conditions = new ArrayList<>();
        for (SlotAssignment.FilledSlot place : lineup.places()) {
            conditions.addAll(
                    place.contract() == null
                            ? List.of(SlotConditions.missing(place.slot()))
                            : new SlotConditions(situation, lineup, place.slot(), place.contract()).all());
        }
        conditions.addAll(new SchemeConditions(situation, lineup.contracts()).all());

        String internet =
                lineup.internet().flatMap(situation::planOf).map(Plan::name).orElse(null);
        PlanNames names = situation.names();
        return new Assessment(
                lineup.contracts().stream()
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
