package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Objects.requireNonNull;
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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A disputed item of a bill (13.4). */
@Component
@Order(2)
class BillDispute extends AbstractInquiry {

    private static final int QUICK_REJECTION_DAYS = 5;
    /** A yearly percentage times days is divided by this. */
    private static final long PERCENT_DAYS = 100 * 365;

    /** An old bill can still be disputed if it was paid late. */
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

    /**
     * What was decided.
     *
     * @param upheldBefore what had been upheld, and paid, when the dispute was reopened
     * @param upheldUnpaid the part that was upheld while the bill was unpaid
     */
    record Findings(
            @Nullable Long upheld,
            @Nullable Long upheldBefore,
            @Nullable Long upheldUnpaid,
            @Nullable LocalDate newDueOn) {

        static Findings of(ServiceRequest request) {
            return request.findings().as(Findings.class);
        }

        long inAll() {
            return requireNonNullElse(upheld, 0L);
        }

        long setOff() {
            return requireNonNullElse(upheldUnpaid, 0L);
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
    public Optional<Phrase> objection(Subscription subscription) {
        return disputable(subscription).isEmpty() ? Optional.of(Phrase.of("dispute.error.none")) : Optional.empty();
    }

    @Override
    public Form form(Subscription subscription) {
        return Form.of(
                Field.radio(
                        "invoice",
                        disputable(subscription).stream()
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
        DisputedBill disputed = DisputedBill.among(bill, subscription.requests());
        String marked = asked.calls() == null ? null : checkCalls(subscription, disputed, asked, errors);
        long most = disputed.stillDisputable().orElse(Long.MAX_VALUE);
        if (asked.amount() > most) {
            errors.reject("amount", Phrase.of("dispute.error.amount", most));
        }
        boolean due = bill.paidOn() != null
                || bill.dueOn() == null
                || subscription.today().isAfter(bill.dueOn());
        return answers.with(new Details(
                asked.invoice(), bill.number(), marked, asked.amount(), asked.settlement(), due ? null : bill.dueOn()));
    }

    @Override
    public List<Phrase> carried(Subscription subscription, Map<String, String> typed) {
        return disputable(subscription).stream()
                .filter(bill -> typed.containsKey("calls") && bill.key().equals(typed.get("invoice")))
                .flatMap(bill -> marked(subscription, bill, typed.getOrDefault("calls", "")).stream())
                .map(call -> Phrase.of("format.labelled", call.description(), Phrase.forints(call.gross())))
                .toList();
    }

    /** Returns the marked calls as they are stored. No call is credited twice, or for more than it cost. */
    private String checkCalls(Subscription subscription, DisputedBill bill, Details asked, FormErrors errors) {
        String keys = requireNonNull(asked.calls());
        List<Call> marked = marked(subscription, bill.invoice(), keys);
        if (marked.size() < Set.copyOf(List.of(keys.split("-", -1))).size()) {
            errors.reject("invoice", Phrase.of("dispute.error.calls"));
            return "";
        }
        Map<String, String> taken = bill.markedCalls();
        marked.stream()
                .map(Call::description)
                .filter(taken::containsKey)
                .findFirst()
                .ifPresent(call -> errors.reject(
                        "invoice", Phrase.of("dispute.error.call-disputed", call, requireNonNull(taken.get(call)))));
        long cost = ContractFee.whole(Call.total(marked)).longValue();
        if (asked.amount() > cost) {
            errors.reject("amount", Phrase.of("dispute.error.calls-cost", cost));
        }
        return marked.stream().map(Call::description).collect(joining("|"));
    }

    private List<Call> marked(Subscription subscription, Invoice bill, String keys) {
        List<String> wanted = List.of(keys.split("-", -1));
        return bill.further()
                ? List.of()
                : calls.of(subscription.contract().id(), bill.month()).stream()
                        .filter(call -> wanted.contains(call.key()))
                        .toList();
    }

    private static List<Invoice> disputable(Subscription subscription) {
        return subscription.invoices().latest(BILLS_SEARCHED).stream()
                .filter(bill -> DisputedBill.isInTime(bill, subscription.today()))
                .toList();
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
                + Math.min(
                        Details.of(request).amount() - before,
                        DisputedBill.among(invoice(subscription, Details.of(request)), subscription.requests())
                                .stillDisputable()
                                .orElse(Long.MAX_VALUE));
        return Form.of(Field.number("upheld", Math.min(claimed, Math.max(1, before)), claimed)
                .showing(claimed));
    }

    @Override
    public Answers carriedOver(ServiceRequest resolved) {
        Findings found = Findings.of(resolved);
        return Answers.NONE.with(new Findings(found.upheld(), found.upheld(), found.upheldUnpaid(), found.newDueOn()));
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
        if (bill.isUnpaid()) {
            return Payout.of(PayoutType.OFFSET, upheld, 1, Phrase.of("dispute.sum.unpaid", Phrase.forints(upheld)));
        }
        PayoutType type = Details.of(request).settlement() == Settlement.REPAYMENT
                        || subscription.contract().endedBy(subscription.today())
                ? PayoutType.REPAYMENT
                : PayoutType.CREDIT;
        if (bill.paidOn() == null) {
            return Payout.of(type, upheld, 1, Phrase.of("dispute.sum.plain", Phrase.forints(upheld)));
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
        LocalDate dueOn = wasDueOn == null || rejectedQuickly || inquiry == 0 ? null : wasDueOn.plusDays(inquiry);
        Long setOff = payout(subscription, closed)
                .filter(owed -> owed.type() == PayoutType.OFFSET)
                .map(owed -> owed.forints().value() + Findings.of(closed).setOff())
                .orElse(null);
        return Optional.of(new Consequence(
                new Findings(null, null, setOff, dueOn), dueOn == null ? null : Phrase.of("dispute.due-moved", dueOn)));
    }

    @Override
    public boolean concernsBilling(ServiceRequest closed, boolean takesEffect) {
        return Findings.of(closed).newDueOn() != null;
    }

    private static Invoice invoice(Subscription subscription, Details details) {
        return subscription.invoices().find(details.invoice()).orElseThrow();
    }
}
