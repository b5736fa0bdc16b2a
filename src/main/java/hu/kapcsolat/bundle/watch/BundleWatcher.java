package hu.kapcsolat.bundle.watch;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Tells a bundle's members when a feed, or the calendar, has changed its state or who is in it. */
@Component
public class BundleWatcher {
    private final BundleWatchRepository watchList;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final PricingLoader pricings;
    private final NoticeService notices;
    private final Today today;
    private final TransactionRunner transactions;

    BundleWatcher(
            BundleWatchRepository watchList,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            PricingLoader pricings,
            NoticeService notices,
            Today today,
            TransactionRunner transactions) {
        this.watchList = watchList;
        this.customers = customers;
        this.portfolios = portfolios;
        this.pricings = pricings;
        this.notices = notices;
        this.today = today;
        this.transactions = transactions;
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    public void lookAtDue() {
        boolean more = true;
        while (more) {
            more = transactions.write(this::lookAtChunk);
        }
    }

    /** Notes a change that its members have just been told of. */
    public void remember(Bundle bundle) {
        watchList.save(List.of(asItIs(bundle, today.date())));
    }

    public void lookSoonAt(Collection<String> customerIds) {
        watchList.makeDue(customerIds, today.date());
    }

    private boolean lookAtChunk() {
        LocalDate day = today.date();
        List<BundleWatch> due = watchList.takeDue(day);
        if (due.isEmpty()) {
            return false;
        }
        Pricing pricing = pricings.of(portfolios.of(
                customers.withGroups(due.stream().map(BundleWatch::customerId).toList())));
        Map<String, Bundle> bundles = pricing.bundles().stream()
                .collect(toMap(bundle -> bundle.order().id(), identity()));
        List<BundleWatch> seen = new ArrayList<>();
        for (BundleWatch before : due) {
            Bundle bundle = bundles.get(before.bundleId());
            BundleWatch now = bundle == null
                    ? new BundleWatch(before.bundleId(), before.customerId(), null, List.of(), null)
                    : asItIs(bundle, day);
            // A bundle that is met for the first time is no news to those who have had it for years.
            if (bundle != null && before.state() != null) {
                tell(bundle, before, now, pricing.facts().portfolio(), day);
            }
            seen.add(now);
        }
        watchList.save(seen);
        return true;
    }

    private void tell(Bundle bundle, BundleWatch before, BundleWatch now, Portfolio known, LocalDate day) {
        BundleState state = bundle.on(day).state();
        boolean sameMembers = before.contractIds().equals(now.contractIds());
        if (before.state() == state && (sameMembers || !state.isLive())) {
            return;
        }
        Phrase text = before.state() == state
                ? Phrase.of("bundle.news.members", bundle.name())
                : Phrase.of("bundle.news", state, bundle.name());
        List<Customer> members = Stream.concat(
                        Stream.of(bundle.order().customerId()),
                        Stream.concat(before.contractIds().stream(), now.contractIds().stream())
                                .flatMap(id -> known.contract(id).stream())
                                .map(Contract::customerId))
                .distinct()
                .map(known::customer)
                .toList();
        notices.tell(members, References.next('N'), Phrase.of("bundle.news.subject", bundle.name()), text);
    }

    private static BundleWatch asItIs(Bundle bundle, LocalDate day) {
        Bundle.Phase phase = bundle.on(day);
        return new BundleWatch(
                bundle.order().id(),
                bundle.order().customerId(),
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
