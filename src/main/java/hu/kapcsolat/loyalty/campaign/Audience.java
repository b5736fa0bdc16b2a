package hu.kapcsolat.loyalty.campaign;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whom a campaign is for. A part that is null or empty admits everybody.
 *
 * @param level the account's on the month's last day
 * @param plans as they were typed
 * @param planKeys every spelling of those
 * @param byList it is only for the customer IDs on its list
 */
public record Audience(
        Occasion occasion,
        @Nullable Level level,
        @Nullable ServiceType service,
        List<String> plans,
        List<String> planKeys,
        boolean byList) {
    /** The list is left to the caller. */
    boolean admits(Unit unit, Account account, LevelHistory levels, YearMonth month) {
        return (level == null || level == levels.on(account, month.atEndOfMonth()))
                && (occasion != Occasion.FIRST_LEVEL || levels.firstBeganIn(unit, month))
                && unit.contracts().stream().anyMatch(contract -> admits(contract, month));
    }

    List<Phrase> inWords() {
        return Stream.of(
                        occasion == Occasion.EVERY_MONTH ? null : Phrase.of("campaign.only", occasion),
                        level == null ? null : Phrase.of("campaign.only.level", level.label()),
                        service == null ? null : Phrase.of("campaign.only.service", service.label()),
                        plans.isEmpty() ? null : Phrase.of("campaign.only.plans", String.join(", ", plans)))
                .flatMap(Stream::ofNullable)
                .toList();
    }

    private boolean admits(Contract contract, YearMonth month) {
        LocalDate since = contract.activatedOn();
        return since != null
                && contract.begunBy(month.atEndOfMonth())
                && !contract.endedBefore(month.atDay(1))
                && (service == null || service == contract.service())
                && (occasion != Occasion.ANNIVERSARY
                        || (since.getMonth() == month.getMonth() && since.getYear() < month.getYear()))
                && (plans.isEmpty()
                        || contract.planOn(month.atEndOfMonth())
                                .filter(plan -> planKeys.contains(Names.key(plan.name())))
                                .isPresent());
    }
}
