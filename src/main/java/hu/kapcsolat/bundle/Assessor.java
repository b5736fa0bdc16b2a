package hu.kapcsolat.bundle;

import hu.kapcsolat.customer.Plan;
import hu.kapcsolat.offer.Edition;
import hu.kapcsolat.programme.PlanNames;
import java.util.ArrayList;
import java.util.List;

/** Judges any edition on one day, from its catalogue entry alone. */
final class Assessor {
    private Assessor() {}

    static Assessment assess(Situation situation) {
        Edition edition = situation.edition();
        if (edition.group() != null) {
            return new CallingGroup(situation, edition.group()).assess();
        }
        Lineup lineup = Lineup.of(situation);
        List<Condition> conditions = new ArrayList<>();
        for (Lineup.Place place : lineup.places()) {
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
                        .map(member -> new Assessment.Seat(
                                member, edition.amount(member.service(), internet, names), member.id()))
                        .toList(),
                conditions,
                edition.perks().stream()
                        .filter(perk -> perk.withInternet().isEmpty()
                                || (internet != null && names.listed(internet, perk.withInternet())))
                        .toList());
    }
}
