package hu.kapcsolat.bundle.watch;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.bundle.order.BundleOrderRepository;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.customer.offering.Feature;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.FailureIsolator;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Tells a bundle's members when a feed, or the calendar, has changed its state or who is in it. */
@Component
public class BundleWatcher {
    private final BundleWatchRepository watches;
    private final BundleOrderRepository orders;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final PricingLoader pricingLoader;
    private final NoticeService notices;
    private final FailureIsolator failures;
    private final Today today;
    private final TransactionRunner transactions;
    private final Offering offering;

    BundleWatcher(
            BundleWatchRepository watches,
            BundleOrderRepository orders,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            PricingLoader pricingLoader,
            NoticeService notices,
            FailureIsolator failures,
            Today today,
            TransactionRunner transactions,
            Offering offering) {
        this.watches = watches;
        this.orders = orders;
        this.customers = customers;
        this.portfolios = portfolios;
        this.pricingLoader = pricingLoader;
        this.notices = notices;
        this.failures = failures;
        this.today = today;
        this.transactions = transactions;
        this.offering = offering;
    }

    public void checkDue() {
        boolean more = true;
        while (more) {
            more = transactions.bulk(this::checkChunk);
        }
    }

    /** Notes a change that its members have just been told of. */
    public void markNotified(Bundle bundle) {
        watches.save(List.of(snapshot(bundle, today.date())));
    }

    public void scheduleCheck(CustomerIds customerIds) {
        watches.makeDue(orders.idsHeldBy(customerIds), today.date());
    }

    public void scheduleCheck(List<Bundle> bundles) {
        watches.makeDue(bundles.stream().map(bundle -> bundle.order().id()).toList(), today.date());
    }

    /** Returns those of the bundles that had ended at their last check. */
    public List<String> endedAmong(List<String> bundleIds) {
        return bundleIds.isEmpty() ? List.of() : watches.findEnded(bundleIds);
    }

    private boolean checkChunk() {
        LocalDate day = today.date();
        List<BundleWatch> due = watches.takeDue(day);
        if (due.isEmpty()) {
            return false;
        }
        List<BundleWatch> failed = failures.process("The check of bundles", due, some -> check(some, day));
        watches.makeDue(failed.stream().map(BundleWatch::bundleId).toList(), day.plusDays(1));
        return true;
    }

    private void check(List<BundleWatch> due, LocalDate day) {
        Pricing pricing = pricingLoader.of(portfolios.of(customers.withGroups(
                orders.holdersOf(due.stream().map(BundleWatch::bundleId).toList()))));
        Map<String, Bundle> bundles = pricing.bundles().stream()
                .collect(toMap(bundle -> bundle.order().id(), identity()));
        List<BundleWatch> seen = new ArrayList<>();
        for (BundleWatch before : due) {
            Bundle bundle = bundles.get(before.bundleId());
            BundleWatch now =
                    bundle == null ? new BundleWatch(before.bundleId(), null, List.of(), null) : snapshot(bundle, day);
            // A bundle that is met for the first time is no news to those who have had it for years.
            if (bundle != null && before.state() != null && offering.has(Feature.BUNDLES)) {
                notifyMembers(bundle, before, now, pricing.facts().portfolio(), day);
            }
            seen.add(now);
        }
        watches.save(seen);
    }

    private void notifyMembers(Bundle bundle, BundleWatch before, BundleWatch now, Portfolio known, LocalDate day) {
        BundleState state = bundle.on(day).state();
        boolean sameMembers = before.contractIds().equals(now.contractIds());
        if (before.state() == state && (sameMembers || !state.isLive())) {
            return;
        }
        Phrase text = before.state() == state
                ? Phrase.of("bundle.news.members", bundle.name())
                : Phrase.of("bundle.news", state, bundle.name());
        List<Contract> contracts = Stream.concat(before.contractIds().stream(), now.contractIds().stream())
                .flatMap(id -> known.contract(id).stream())
                .toList();
        List<Customer> members = Stream.concat(
                        Stream.of(bundle.order().customerId()),
                        contracts.stream().map(Contract::customerId))
                .distinct()
                .map(known::customer)
                .toList();
        notices.notifyWithSms(
                members,
                bundle.tellsBySms() ? contracts : List.of(),
                References.next('N'),
                Phrase.of("bundle.news.subject", bundle.name()),
                text,
                "/bundles");
    }

    private static BundleWatch snapshot(Bundle bundle, LocalDate day) {
        Bundle.Phase phase = bundle.on(day);
        return new BundleWatch(
                bundle.order().id(),
                phase.state(),
                phase.assessment().contracts().stream()
                        .map(Contract::id)
                        .sorted()
                        .toList(),
                bundle.phases().stream()
                        .map(Bundle.Phase::from)
                        .filter(from -> from.isAfter(day) && !Dates.isEndless(from))
                        .findFirst()
                        .orElse(null));
    }
}
