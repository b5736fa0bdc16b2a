package hu.kapcsolat.servicedesk.bill;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.billing.CallRepository;
import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.redemption.RedemptionRepository;
import hu.kapcsolat.loyalty.scoring.CreditStatus;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import hu.kapcsolat.platform.chart.MonthChart;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.servicedesk.request.PayoutType;
import hu.kapcsolat.servicedesk.request.RequestView;
import hu.kapcsolat.servicedesk.request.RequestViewService;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.requesttype.DisputedBill;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gathers a household's bills, with the same few statements however many it has. */
@Component
public class BillService {
    /** A debt is looked for this far back. */
    private static final int DEBT_MONTHS = 36;

    private final PortfolioLoader portfolios;
    private final ChargeRepository charges;
    private final CallRepository calls;
    private final ScoreRepository scores;
    private final RedemptionRepository redemptions;
    private final RequestViewService requests;
    private final Today today;

    BillService(
            PortfolioLoader portfolios,
            ChargeRepository charges,
            CallRepository calls,
            ScoreRepository scores,
            RedemptionRepository redemptions,
            RequestViewService requests,
            Today today) {
        this.portfolios = portfolios;
        this.charges = charges;
        this.calls = calls;
        this.scores = scores;
        this.redemptions = redemptions;
        this.requests = requests;
        this.today = today;
    }

    /** Money that is coming to the household. {@code reference} is its request's, if it has one. */
    public record Coming(
            Phrase what,
            long forints,
            Phrase when,
            @Nullable String reference) {}

    /** A window of a household's bills, with what it owes and is owed today.
     *
     * @param months those of the window that have bills, newest first
     * @param hasOlder whether the months before the window may have bills too
     */
    public record Bills(
            MonthRange window,
            List<BillMonth> months,
            @Nullable Debt debt,
            List<Coming> coming,
            boolean hasOlder) {
        public MonthChart chart() {
            return MonthChart.of(
                    window,
                    months.stream()
                            .collect(toMap(
                                    BillMonth::month, month -> month.total().longValue())),
                    months.isEmpty() ? null : months.get(0).month());
        }
    }

    /** Without a last month, the window ends with the latest bill. */
    public Bills of(CustomerId customerId, @Nullable YearMonth through, int length) {
        Portfolio household = portfolios.householdOf(customerId);
        List<RequestView> views = requests.of(customerId);
        MonthRange recentMonths = MonthRange.endingWith(today.month(), DEBT_MONTHS);
        List<Bill> recent = bills(household, views, recentMonths, Map.of());
        Optional<YearMonth> latest =
                recent.stream().map(bill -> bill.invoice().month()).max(naturalOrder());
        MonthRange window = MonthRange.endingWith(through != null ? through : latest.orElse(today.month()), length);

        Map<YearMonth, List<Bill>> byMonth =
                bills(household, views, window, calls.findItemisedMonths(idsOf(household), window)).stream()
                        .collect(groupingBy(bill -> bill.invoice().month()));
        List<Score> scored = scores.of(household.customerIds(), window);
        List<BillMonth> months = byMonth.keySet().stream()
                .sorted(Comparator.reverseOrder())
                .map(month ->
                        new BillMonth(month, requireNonNull(byMonth.get(month)), earned(household, scored, month)))
                .toList();
        boolean hasOlder = window.first().isAfter(recentMonths.first())
                ? recent.stream().anyMatch(bill -> bill.invoice().month().isBefore(window.first()))
                : byMonth.containsKey(window.first());
        return new Bills(
                window,
                months,
                Debt.of(household, recent, today.date()).orElse(null),
                coming(household, views, latest.orElse(today.month().minusMonths(1))),
                hasOlder);
    }

    private List<Bill> bills(
            Portfolio household, List<RequestView> views, MonthRange months, Map<ContractId, Set<YearMonth>> itemised) {
        Map<ContractId, List<Invoice>> invoices = charges.invoicesOf(idsOf(household), months);
        return household.contracts().stream()
                .sorted(comparing(Contract::service))
                .flatMap(contract -> {
                    List<ServiceRequest> own = views.stream()
                            .map(RequestView::request)
                            .filter(request -> contract.id().equals(request.contractId()))
                            .toList();
                    return invoices.getOrDefault(contract.id(), List.of()).stream()
                            .map(invoice -> new Bill(
                                    contract,
                                    DisputedBill.among(invoice, own),
                                    !invoice.further()
                                            && itemised.getOrDefault(contract.id(), Set.of())
                                                    .contains(invoice.month()),
                                    today.date()));
                })
                .toList();
    }

    /** The home services are scored together, so points belong to a unit's bills and not to one of them. */
    private static List<Phrase> earned(Portfolio household, List<Score> scored, YearMonth month) {
        return scored.stream()
                .filter(score -> score.month().equals(month))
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

    /** What was granted after the last billed month has yet to appear on a bill. */
    private List<Coming> coming(Portfolio household, List<RequestView> views, YearMonth lastBilled) {
        LocalDate since = lastBilled.plusMonths(1).atDay(1);
        List<Coming> coming = new ArrayList<>();
        for (RequestView view : views) {
            if (view.request().isOpen() && view.payout() != null) {
                coming.add(new Coming(
                        Phrase.of("format.comma", view.payout().label(), view.about()),
                        view.payout().forints(),
                        Phrase.of("bill.coming.running"),
                        view.request().reference()));
            }
        }
        Map<String, Phrase> subjects =
                views.stream().collect(toMap(view -> view.request().reference(), RequestView::about));
        requests.granted(household.customerIds()).stream()
                .filter(granted -> !Dates.inBudapest(granted.grantedAt()).isBefore(since)
                        && subjects.containsKey(granted.reference()))
                .forEach(granted -> coming.add(new Coming(
                        Phrase.of(
                                "format.comma",
                                granted.payout().label(),
                                requireNonNull(subjects.get(granted.reference()))),
                        granted.payout().forints(),
                        Phrase.of(
                                granted.payout().type() == PayoutType.REPAYMENT
                                        ? "request.repaid"
                                        : "bill.coming.next"),
                        granted.reference())));
        redemptions
                .findBillCreditsSince(household.customerIds(), since)
                .forEach(credit -> coming.add(new Coming(
                        Phrase.of("bill.coming.points", credit.bookedOn()),
                        credit.forints(),
                        Phrase.of("bill.coming.next"),
                        null)));
        return coming;
    }

    private static List<ContractId> idsOf(Portfolio household) {
        return household.contracts().stream().map(Contract::id).toList();
    }
}
