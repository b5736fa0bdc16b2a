package hu.kapcsolat.servicedesk.contract;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.web.Paged;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.requesttype.CallBarring;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A contract in the subscriber's words. */
public record ContractView(Subscription subscription) {
    private static final int SHOWN = 20;

    /** Those that have ended come last. */
    public static Paged<ContractView> paged(List<Subscription> all) {
        return Paged.searchable(
                        all.stream()
                                .sorted(comparing(one -> one.contract().endedBefore(one.today())))
                                .toList(),
                        SHOWN,
                        one -> one.contract().searchText())
                .map(ContractView::new);
    }

    public Contract contract() {
        return subscription.contract();
    }

    public @Nullable Phrase plan() {
        Plan plan = subscription.plan();
        return plan == null ? null : Phrase.of("line.plan", plan.name(), Phrase.forints(plan.monthlyFee()));
    }

    public Phrase status() {
        Contract contract = contract();
        if (contract.endedOn() != null && !Dates.isEndless(contract.endedOn())) {
            return Phrase.of(
                    contract.endedBefore(subscription.today()) ? "line.ended" : "line.ends", contract.endedOn());
        }
        if (subscription.inForce()) {
            return Phrase.of("line.since", requireNonNull(contract.activatedOn()));
        }
        return subscription.installDueOn() == null
                ? Phrase.of("line.ordered")
                : Phrase.of("line.due", subscription.installDueOn());
    }

    public Phrase term() {
        return subscription
                .termEndOn(subscription.today())
                .map(end -> Phrase.of("line.term.until", end))
                .orElse(Phrase.of("line.term.none"));
    }

    /** Returns the holds that are running or still to come. */
    public List<Phrase> holds() {
        return contract().holds().stream()
                .filter(hold -> hold.overlaps(subscription.today(), LocalDate.MAX))
                .map(hold -> hold.until() == null || Dates.isEndless(hold.until())
                        ? Phrase.of("format.from", hold.label(), hold.from())
                        : Phrase.of("format.between", hold.label(), hold.from(), hold.until()))
                .toList();
    }

    public List<Phrase> barring() {
        return contract().service().carriesCalls() ? CallBarring.describe(subscription.settings()) : List.of();
    }

    public @Nullable SpendingLimit limit() {
        return subscription.inForce() && contract().service() != ServiceType.PREPAID
                ? SpendingLimit.of(contract(), subscription.invoices().all(), subscription.today())
                : null;
    }
}
