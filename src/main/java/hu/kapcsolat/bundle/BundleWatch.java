package hu.kapcsolat.bundle;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.notification.Notices;
import hu.kapcsolat.platform.Days;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.References;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.database.Transactions;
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
public class BundleWatch {
    private final WatchList watchList;
    private final Customers customers;
    private final Portfolios portfolios;
    private final Pricings pricings;
    private final Notices notices;
    private final Today today;
    private final Transactions transactions;

    BundleWatch(
            WatchList watchList,
            Customers customers,
            Portfolios portfolios,
            Pricings pricings,
            Notices notices,
            Today today,
            Transactions transactions) {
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
        List<WatchList.Told> due = watchList.takeDue(day);
        if (due.isEmpty()) {
            return false;
        }
        Pricing pricing = pricings.of(portfolios.of(customers.withGroups(
                due.stream().map(WatchList.Told::customerId).toList())));
        Map<String, Bundle> bundles = pricing.bundles().stream()
                .collect(toMap(bundle -> bundle.order().id(), identity()));
        List<WatchList.Told> seen = new ArrayList<>();
        for (WatchList.Told before : due) {
            Bundle bundle = bundles.get(before.bundleId());
            WatchList.Told now = bundle == null
                    ? new WatchList.Told(before.bundleId(), before.customerId(), null, List.of(), null)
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

    private void tell(Bundle bundle, WatchList.Told before, WatchList.Told now, Portfolio known, LocalDate day) {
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

    private static WatchList.Told asItIs(Bundle bundle, LocalDate day) {
        Bundle.Phase phase = bundle.on(day);
        return new WatchList.Told(
                bundle.order().id(),
                bundle.order().customerId(),
                phase.state(),
                phase.assessment().contracts().stream()
                        .map(Contract::id)
                        .sorted()
                        .toList(),
                bundle.phases().stream()
                        .map(Bundle.Phase::from)
                        .filter(from -> from.isAfter(day) && !Days.isEndless(from))
                        .findFirst()
                        .orElse(null));
    }
}
