package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.Payout;
import hu.kapcsolat.servicedesk.request.PayoutType;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A disputed item of a bill (13.4). */
@Component
@Order(2)
class BillDispute extends AbstractInquiry {
    private static final int BILLS_LISTED = 15;
    private static final int QUICK_REJECTION_DAYS = 5;
    private static final int DAYS_IN_YEAR = 365;

    private final ServiceFees fees;

    BillDispute(ServiceFees fees) {
        this.fees = fees;
    }

    @Override
    public String code() {
        return "dispute";
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return !subscription.invoices().latest(1).isEmpty();
    }

    @Override
    public Form form(Subscription subscription) {
        return Form.of(
                Field.radio(
                        "invoice",
                        subscription.invoices().latest(BILLS_LISTED).stream()
                                .map(bill -> new Field.Option(bill.key(), bill.label()))
                                .toList()),
                Field.text("item", 200),
                Field.number("amount", 1, 99_999_999),
                Field.textarea("description"),
                Field.radio("settlement", "credit", "repayment").showing("credit"));
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        Invoice bill = invoice(subscription, answers);
        // A bill without a due date gets the latest likely one, so that nobody is refused too soon.
        LocalDate dueOn =
                requireNonNullElse(bill.dueOn(), bill.month().plusMonths(1).atEndOfMonth());
        if (subscription.today().isAfter(dueOn.plusYears(1))) {
            errors.reject("invoice", Phrase.of("dispute.error.old", dueOn));
        }
        long most = stillDisputable(subscription, answers);
        if (answers.number("amount") > most) {
            errors.reject("amount", Phrase.of("dispute.error.amount", most));
        }
        Answers details = bill.number() == null ? answers : answers.with("invoice_number", bill.number());
        return bill.dueOn() == null || subscription.today().isAfter(dueOn) ? details : details.with("due_on", dueOn);
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        return List.of(
                Phrase.of("dispute.rest-is-due"),
                request.details().has("due_on")
                        ? Phrase.of("dispute.due-moves", request.details().day("due_on"), QUICK_REJECTION_DAYS)
                        : Phrase.of("dispute.due-stays"));
    }

    @Override
    public Form findings(Subscription subscription, ServiceRequest request) {
        long claimed = Math.min(request.details().number("amount"), stillDisputable(subscription, request.details()));
        return Form.of(Field.number("upheld", 1, claimed).showing(claimed));
    }

    /** Interest runs from the day the bill was paid, so an unpaid one is only credited. */
    @Override
    public Optional<Payout> payout(Subscription subscription, ServiceRequest request) {
        if (request.state() != RequestState.RESOLVED) {
            return Optional.empty();
        }
        BigDecimal upheld = BigDecimal.valueOf(request.findings().number("upheld"));
        Invoice bill = invoice(subscription, request.details());
        boolean unpaid = bill.paidOn() == null && bill.dueOn() != null;
        PayoutType type =
                request.details().is("settlement", "repayment") && !unpaid ? PayoutType.REPAYMENT : PayoutType.CREDIT;
        if (bill.paidOn() == null) {
            return Payout.of(
                    type,
                    upheld,
                    1,
                    Phrase.of(unpaid ? "dispute.sum.unpaid" : "dispute.sum.plain", Phrase.forints(upheld)));
        }
        long days = Math.max(0, ChronoUnit.DAYS.between(bill.paidOn(), subscription.today()));
        long whole = 100L * DAYS_IN_YEAR;
        return Payout.of(
                type,
                upheld.multiply(fees.interestPercent()
                        .multiply(BigDecimal.valueOf(days))
                        .add(BigDecimal.valueOf(whole))),
                whole,
                Phrase.of("dispute.sum", Phrase.forints(upheld), fees.interestPercent(), days, bill.paidOn()));
    }

    @Override
    public Optional<Consequence> consequence(Subscription subscription, ServiceRequest closed) {
        long inquiry = ChronoUnit.DAYS.between(closed.filedOn(), subscription.today());
        boolean rejectedQuickly = closed.state() == RequestState.REJECTED && inquiry <= QUICK_REJECTION_DAYS;
        if (!closed.details().has("due_on") || rejectedQuickly || inquiry == 0) {
            return Optional.empty();
        }
        LocalDate dueOn = closed.details().day("due_on").plusDays(inquiry);
        return Optional.of(new Consequence("new_due_on", dueOn, Phrase.of("dispute.due-moved", dueOn)));
    }

    private static Invoice invoice(Subscription subscription, Answers details) {
        return subscription.invoices().find(details.text("invoice")).orElseThrow();
    }

    /** Returns the bill's gross amount, less what earlier disputes have won of it. */
    private long stillDisputable(Subscription subscription, Answers details) {
        Invoice bill = invoice(subscription, details);
        // A credit note is disputed for being too small, so its own amount is no limit.
        BigDecimal gross = bill.further() && bill.net().signum() < 0 ? null : bill.gross();
        long upheld = subscription.requests().stream()
                .filter(other -> other.type().equals(code())
                        && other.findings().has("upheld")
                        && other.details().is("invoice", details.text("invoice")))
                .mapToLong(other -> other.findings().number("upheld"))
                .sum();
        return gross == null
                ? Long.MAX_VALUE
                : Math.max(0, ContractFee.whole(gross).longValue() - upheld);
    }
}
