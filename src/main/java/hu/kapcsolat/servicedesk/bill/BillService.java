package hu.kapcsolat.servicedesk.bill;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.customer.billing.CallRepository;
import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.billing.Settlement;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.redemption.RedemptionRepository;
import hu.kapcsolat.loyalty.scoring.CreditStatus;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import hu.kapcsolat.platform.chart.MonthChart;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Paged;
import hu.kapcsolat.servicedesk.request.RequestView;
import hu.kapcsolat.servicedesk.request.RequestViewService;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.requesttype.DisputedBill;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gathers a household's bills, with the same few statements however many it has. */
@Component
public class BillService {
    /** A debt is looked for this far back. */
    private static final int DEBT_MONTHS = 36;

    private static final int BILLS_SHOWN = 20;

    private final PortfolioLoader portfolios;
    private final ChargeRepository charges;
    private final CallRepository calls;
    private final ScoreRepository scores;
    private final RedemptionRepository redemptions;
    private final RequestViewService requests;
    private final Today today;
    private final Offering offering;

    BillService(
            PortfolioLoader portfolios,
            ChargeRepository charges,
            CallRepository calls,
            ScoreRepository scores,
            RedemptionRepository redemptions,
            RequestViewService requests,
            Today today,
            Offering offering) {
        this.portfolios = portfolios;
        this.charges = charges;
        this.calls = calls;
        this.scores = scores;
        this.redemptions = redemptions;
        this.requests = requests;
        this.today = today;
        this.offering = offering;
    }

    /** A window of a household's bills, with what it owes and is owed today.
     *
     * @param months those of the window that have bills, newest first
     * @param hasOlder whether the months before the window may have bills too
     */
    public record Bills(
            MonthRange window,
            List<BillMonth> months,
            @Nullable Debt debt,
            List<ComingCredit> coming,
            boolean hasOlder) {
        public MonthChart chart() {
            return MonthChart.of(
                    window,
                    months.stream().collect(toMap(BillMonth::month, BillMonth::total)),
                    months.isEmpty() ? null : months.get(0).month());
        }
    }

    /** Returns the latest few months, none of them open. */
    public Bills latest(CustomerScope scope, int length) {
        return of(scope, null, length, months -> Optional.empty());
    }

    /** Without a last month, the window ends with the latest bill. {@code opening} picks one of the months that have bills, which come newest first. */
    Bills of(
            CustomerScope scope,
            @Nullable YearMonth through,
            int length,
            Function<List<YearMonth>, Optional<YearMonth>> opening) {
        Portfolio household = portfolios.householdOf(scope.customerId());
        List<ContractId> contracts =
                household.contracts().stream().map(Contract::id).toList();
        MonthRange recentMonths = MonthRange.endingWith(today.month(), DEBT_MONTHS);
        Query<Map<ContractId, List<Invoice>>> recentInvoices = charges.invoicesOf(contracts, recentMonths);
        Query<RequestViewService.Requests> filed = requests.query(household);
        Query<List<RedemptionRepository.BillCredit>> credits =
                redemptions.findBillCreditsSince(household.customerIds(), recentMonths.firstDay());
        Query.fetch(recentInvoices, filed, credits);
        List<Bill> recent = bills(household, filed.get().views(), recentInvoices.get());
        Optional<YearMonth> latest =
                recent.stream().map(bill -> bill.invoice().month()).max(naturalOrder());

        MonthRange window = MonthRange.endingWith(through != null ? through : latest.orElse(today.month()), length);
        List<Bill> shown = recentMonths.contains(window.first()) && recentMonths.contains(window.last())
                ? recent
                : bills(
                        household,
                        filed.get().views(),
                        charges.invoicesOf(contracts, window).fetched());
        Map<YearMonth, List<Bill>> byMonth =
                shown.stream().collect(groupingBy(bill -> bill.invoice().month()));
        List<YearMonth> billed = byMonth.keySet().stream()
                .filter(window::contains)
                .sorted(Comparator.reverseOrder())
                .toList();
        Optional<YearMonth> open = opening.apply(billed);
        String address = scope.page("/bills?" + (through == null ? "" : "through=" + through + "&") + "open=");
        List<Query<BillMonth>> months = billed.stream()
                .map(month -> {
                    List<Bill> own = requireNonNull(byMonth.get(month));
                    BillMonth closed = BillMonth.closed(month, own, address + month);
                    return open.equals(Optional.of(month))
                            ? opened(closed, own, household, scope)
                            : Query.of(() -> closed);
                })
                .toList();

        Query<List<Settlement>> settlements = Stream.concat(
                        credits.get().stream().map(RedemptionRepository.BillCredit::bookedOn),
                        filed.get().granted().stream().map(granted -> Dates.inBudapest(granted.grantedAt())))
                .min(naturalOrder())
                .map(first -> charges.settlementsOf(
                        contracts, new MonthRange(YearMonth.from(first).minusMonths(1), today.month())))
                .orElse(Query.of(List::of));
        Query.fetch(Stream.concat(months.stream(), Stream.of(settlements)).toArray(Query<?>[]::new));
        boolean hasOlder = window.first().isAfter(recentMonths.first())
                ? recent.stream().anyMatch(bill -> bill.invoice().month().isBefore(window.first()))
                : byMonth.containsKey(window.first());
        return new Bills(
                window,
                months.stream().map(Query::get).toList(),
                Debt.of(household, recent, today.date()).orElse(null),
                ComingCredit.all(scope, filed.get(), credits.get(), settlements.get()),
                hasOlder);
    }

    private Query<BillMonth> opened(BillMonth closed, List<Bill> all, Portfolio household, CustomerScope scope) {
        Paged<Bill> bills = Paged.searchable(
                all,
                BILLS_SHOWN,
                bill -> bill.contract().searchText() + "|"
                        + Objects.toString(bill.invoice().number(), ""));
        Set<UnitId> units =
                bills.items().stream().map(bill -> bill.contract().unitId()).collect(toSet());
        Query<List<ContractId>> itemised = calls.findItemised(
                bills.items().stream().map(bill -> bill.contract().id()).toList(), closed.month());
        Query<List<Score>> scored = scores.query(household.customerIds(), MonthRange.of(closed.month()));
        return Query.of(
                () -> closed.opened(
                        bills.map(bill -> bill.row(
                                scope,
                                itemised.get().contains(bill.contract().id()),
                                offering.has("dispute", bill.contract().service()))),
                        earned(
                                household,
                                scored.get().stream()
                                        .filter(score -> units.contains(score.unit()))
                                        .toList())),
                itemised,
                scored);
    }

    private List<Bill> bills(Portfolio household, List<RequestView> views, Map<ContractId, List<Invoice>> invoices) {
        LocalDate day = today.date();
        Map<ContractId, List<ServiceRequest>> filed = views.stream()
                .map(RequestView::request)
                .filter(request -> request.contractId() != null)
                .collect(groupingBy(request -> requireNonNull(request.contractId())));
        return household.contracts().stream()
                .sorted(comparing(Contract::service))
                .flatMap(contract -> {
                    List<ServiceRequest> own = filed.getOrDefault(contract.id(), List.of());
                    return invoices.getOrDefault(contract.id(), List.of()).stream()
                            .map(invoice -> new Bill(contract, DisputedBill.among(invoice, own), day));
                })
                .toList();
    }

    /** The home services are scored together, so points belong to a unit's bills and not to one of them. */
    private static List<Phrase> earned(Portfolio household, List<Score> scored) {
        return scored.stream()
                .flatMap(score -> household.unit(score.unit()).stream()
                        .map(unit -> score.outcome() == CreditStatus.CREDITED
                                ? Phrase.of("bill.earned", unit.label(), Points.inWords(score.score()))
                                : Phrase.of(
                                        "bill.scored",
                                        unit.label(),
                                        score.score(),
                                        Phrase.of("scores.outcome", score.outcome()))))
                .toList();
    }
}
