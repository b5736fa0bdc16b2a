package hu.kapcsolat.servicedesk.bill;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.billing.Settlement;
import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.loyalty.redemption.RedemptionRepository;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.money.Forints;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.servicedesk.request.GrantedPayout;
import hu.kapcsolat.servicedesk.request.PayoutType;
import hu.kapcsolat.servicedesk.request.RequestView;
import hu.kapcsolat.servicedesk.request.RequestViewService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Money that is coming to the household. {@code page} is its request's, if it has one. */
public record ComingCredit(
        Phrase what, Forints forints, Phrase when, @Nullable String page) {

    static List<ComingCredit> all(
            CustomerScope scope,
            RequestViewService.Requests filed,
            List<RedemptionRepository.BillCredit> credits,
            List<Settlement> bills) {
        List<RequestView> views = filed.views();
        List<ComingCredit> coming = new ArrayList<>();
        for (RequestView view : views) {
            if (view.request().isOpen() && view.running() != null) {
                coming.add(new ComingCredit(
                        Phrase.of("format.comma", view.running().label(), view.about()),
                        view.running().forints(),
                        Phrase.of("bill.coming.running"),
                        scope.request(view.request().reference())));
            }
        }
        Map<String, Phrase> subjects =
                views.stream().collect(toMap(view -> view.request().reference(), RequestView::about));
        filed.granted().stream()
                .filter(granted -> bills.stream().noneMatch(bill -> isSettledBy(bill, granted))
                        && granted.payout().type() != PayoutType.OFFSET
                        && subjects.containsKey(granted.reference()))
                .forEach(granted -> coming.add(new ComingCredit(
                        Phrase.of(
                                "format.comma",
                                granted.payout().label(),
                                requireNonNull(subjects.get(granted.reference()))),
                        granted.payout().forints(),
                        Phrase.of(
                                granted.payout().type() == PayoutType.REPAYMENT
                                        ? "request.repaid"
                                        : "bill.coming.next"),
                        scope.request(granted.reference()))));
        credits.stream()
                .filter(credit -> bills.stream()
                        .noneMatch(bill -> bill.covers(
                                credit.reference(),
                                credit.bookedOn().atStartOfDay(Today.ZONE).toInstant(),
                                credit.exportedAt())))
                .forEach(credit -> coming.add(new ComingCredit(
                        Phrase.of("bill.coming.points", credit.bookedOn()),
                        credit.forints(),
                        Phrase.of("bill.coming.next"),
                        null)));
        return coming;
    }

    /** A repayment is on no bill, so none can name it. */
    private static boolean isSettledBy(Settlement bill, GrantedPayout granted) {
        return granted.payout().type() == PayoutType.REPAYMENT
                ? bill.isMadeAfter(granted.exportedAt())
                : bill.covers(granted.reference(), granted.grantedAt(), granted.exportedAt());
    }
}
