package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.customer.billing.Call;
import hu.kapcsolat.customer.billing.CallRepository;
import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.Fee;
import hu.kapcsolat.servicedesk.request.Payout;
import hu.kapcsolat.servicedesk.request.PayoutType;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.ServiceFees;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.WaitingPayout;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A disputed item of a bill (13.4). */
@Component
@Order(2)
class BillDispute extends AbstractInquiry {
    private static final int BILLS_LISTED = 15;
    private static final int QUICK_REJECTION_DAYS = 5;
    /** A yearly percentage times days is divided by this. */
    private static final long PERCENT_DAYS = 100 * 365;

    /** Older bills are listed only if they were paid so late that they can still be disputed. */
    private static final int BILLS_SEARCHED = 48;

    private final ServiceFees fees;
    private final CallRepository calls;

    BillDispute(ServiceFees fees, CallRepository calls) {
        this.calls = calls;
        this.fees = fees;
    }

    enum Settlement {
        CREDIT,
        REPAYMENT
    }

    /** What is disputed.
     *
     * @param invoice the bill's {@link Invoice#key}
     * @param calls their keys as the form sends them, and once it is filed their times and numbers, which staff and billing can read
     * @param dueOn set if the bill was not due yet, so that the inquiry puts the item off
     */
    record Details(
            String invoice,
            @Nullable String invoiceNumber,
            @Nullable String calls,
            long amount,
            Settlement settlement,
            @Nullable LocalDate dueOn) {

        static Details of(ServiceRequest request) {
            return request.details().as(Details.class);
        }
    }

    /** {@code upheldBefore} is what had been upheld, and paid, when the dispute was reopened. */
    record Findings(
            @Nullable Long upheld,
            @Nullable Long upheldBefore,
            @Nullable LocalDate newDueOn) {

        static Findings of(ServiceRequest request) {
            return request.findings().as(Findings.class);
        }

        long inAll() {
            return requireNonNullElse(upheld, 0L);
        }

        long before() {
            return requireNonNullElse(upheldBefore, 0L);
        }
    }

    @Override
    public String code() {
        return DisputedBill.TYPE;
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return !subscription.invoices().latest(1).isEmpty();
    }

    @Override
    public Form form(Subscription subscription) {
        List<Invoice> bills = subscription.invoices().latest(BILLS_SEARCHED);
        return Form.of(
                Field.radio(
                        "invoice",
                        IntStream.range(0, bills.size())
                                .filter(place -> place < BILLS_LISTED
                                        || DisputedBill.isInTime(bills.get(place), subscription.today()))
                                .mapToObj(bills::get)
                                .map(bill -> new Field.Option(bill.key(), bill.label()))
                                .toList()),
                Field.hidden("calls", marked -> Phrase.text(marked.replace("|", ", "))),
                Field.text("item", 200),
                Field.number("amount", 1, 99_999_999),
                Field.textarea("description"),
                Field.radio("settlement", Settlement.values()).showing(Settlement.CREDIT));
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        Details asked = answers.as(Details.class);
        Invoice bill = invoice(subscription, asked);
        if (!DisputedBill.isInTime(bill, subscription.today())) {
            errors.reject(
                    "invoice",
                    Phrase.of(
                            bill.paidOn() == null ? "dispute.error.old" : "dispute.error.paid-long-ago",
                            DisputedBill.yearStart(bill)));
        }
        long most = stillDisputable(subscription, asked);
        if (asked.amount() > most) {
            errors.reject("amount", Phrase.of("dispute.error.amount", most));
        }
        boolean due = bill.dueOn() == null || subscription.today().isAfter(bill.dueOn());
        return answers.with(new Details(
                asked.invoice(),
                bill.number(),
                asked.calls() == null ? null : describeCalls(subscription, bill, asked.calls(), errors),
                asked.amount(),
                asked.settlement(),
                due ? null : bill.dueOn()));
    }

    private String describeCalls(Subscription subscription, Invoice bill, String sent, FormErrors errors) {
        Set<String> keys = Set.copyOf(List.of(sent.split("-", -1)));
        List<Call> marked = calls.of(subscription.contract().id(), bill.month()).stream()
                .filter(call -> keys.contains(call.key()))
                .toList();
        if (marked.size() < keys.size()) {
            errors.reject("invoice", Phrase.of("dispute.error.calls"));
        }
        return marked.stream().map(Call::description).collect(joining("|"));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        LocalDate dueOn = Details.of(request).dueOn();
        return List.of(
                Phrase.of("dispute.rest-is-due"),
                dueOn != null
                        ? Phrase.of("dispute.due-moves", dueOn, QUICK_REJECTION_DAYS)
                        : Phrase.of("dispute.due-stays"));
    }

    @Override
    public Form findings(Subscription subscription, ServiceRequest request) {
        long before = Findings.of(request).before();
        long claimed = before
                + Math.min(Details.of(request).amount() - before, stillDisputable(subscription, Details.of(request)));
        return Form.of(Field.number("upheld", Math.max(1, before), claimed).showing(claimed));
    }

    @Override
    public Answers carriedOver(ServiceRequest resolved) {
        Findings found = Findings.of(resolved);
        return Answers.NONE.with(new Findings(found.upheld(), found.upheld(), found.newDueOn()));
    }

    /** Interest runs from the day the bill was paid, so an unpaid one is only credited. */
    @Override
    public Optional<Payout> payout(Subscription subscription, ServiceRequest request) {
        if (request.state() != RequestState.RESOLVED) {
            return Optional.empty();
        }
        Findings found = Findings.of(request);
        BigDecimal upheld = BigDecimal.valueOf(found.inAll() - found.before());
        Invoice bill = invoice(subscription, Details.of(request));
        boolean unpaid = bill.isUnpaid();
        PayoutType type = !unpaid
                        && (Details.of(request).settlement() == Settlement.REPAYMENT
                                || subscription.contract().endedBy(subscription.today()))
                ? PayoutType.REPAYMENT
                : PayoutType.CREDIT;
        if (bill.paidOn() == null) {
            return Payout.of(
                    type,
                    upheld,
                    1,
                    Phrase.of(unpaid ? "dispute.sum.unpaid" : "dispute.sum.plain", Phrase.forints(upheld)));
        }
        BigDecimal percent = fees.of(Fee.INTEREST_PERCENT).orElse(null);
        if (percent == null) {
            return Payout.of(type, upheld, 1, Phrase.of("dispute.sum.without-interest", Phrase.forints(upheld)));
        }
        long days = daysSince(bill.paidOn(), subscription);
        return Payout.of(
                type,
                upheld.multiply(percent.multiply(BigDecimal.valueOf(days)).add(BigDecimal.valueOf(PERCENT_DAYS))),
                PERCENT_DAYS,
                Phrase.of("dispute.sum", Phrase.forints(upheld), percent, days, bill.paidOn()));
    }

    @Override
    public Optional<WaitingPayout> waitingPayout(Subscription subscription, ServiceRequest request) {
        LocalDate paidOn = request.state() == RequestState.RESOLVED
                ? invoice(subscription, Details.of(request)).paidOn()
                : null;
        if (paidOn == null || fees.of(Fee.INTEREST_PERCENT).isPresent()) {
            return Optional.empty();
        }
        long days = daysSince(paidOn, subscription);
        return payout(subscription, request)
                .flatMap(principal -> WaitingPayout.of(
                        principal.type(),
                        Fee.INTEREST_PERCENT,
                        principal.forints().value() * days,
                        PERCENT_DAYS,
                        Phrase.of("dispute.sum.waiting", principal.amount(), days, paidOn)));
    }

    private static long daysSince(LocalDate payment, Subscription subscription) {
        return Math.max(0, ChronoUnit.DAYS.between(payment, subscription.today()));
    }

    @Override
    public Optional<Consequence> consequence(Subscription subscription, ServiceRequest closed) {
        long inquiry = ChronoUnit.DAYS.between(closed.filedOn(), subscription.today());
        boolean rejectedQuickly = closed.state() == RequestState.REJECTED && inquiry <= QUICK_REJECTION_DAYS;
        LocalDate wasDueOn = Details.of(closed).dueOn();
        if (wasDueOn == null || rejectedQuickly || inquiry == 0) {
            return Optional.empty();
        }
        LocalDate dueOn = wasDueOn.plusDays(inquiry);
        return Optional.of(new Consequence(new Findings(null, null, dueOn), Phrase.of("dispute.due-moved", dueOn)));
    }

    private static Invoice invoice(Subscription subscription, Details details) {
        return subscription.invoices().find(details.invoice()).orElseThrow();
    }

    /** Returns the bill's gross amount, less what earlier disputes have won of it. */
    private long stillDisputable(Subscription subscription, Details details) {
        Invoice bill = invoice(subscription, details);
        // A credit note is disputed for being too small, so its own amount is no limit.
        BigDecimal gross = bill.further() && bill.net().signum() < 0 ? null : bill.gross();
        long upheld = DisputedBill.among(bill, subscription.requests()).disputes().stream()
                .mapToLong(other -> Findings.of(other).inAll())
                .sum();
        return gross == null
                ? Long.MAX_VALUE
                : Math.max(0, ContractFee.whole(gross).longValue() - upheld);
    }
}
