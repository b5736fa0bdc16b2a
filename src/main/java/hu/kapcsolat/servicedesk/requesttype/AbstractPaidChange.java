package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.Fee;
import hu.kapcsolat.servicedesk.request.Payout;
import hu.kapcsolat.servicedesk.request.PayoutType;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.ServiceFees;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.WaitingPayout;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** What relocation and transfer share: a fee, a number of days, and a third of the fee for each late day. */
abstract class AbstractPaidChange implements RequestType {
    private static final int PARTS = 3;

    private final ServiceFees fees;
    private final Fee fee;
    private final int days;
    private final String rival;

    /** The rival is the type of request that cannot be open at the same time. */
    AbstractPaidChange(ServiceFees fees, Fee fee, int days, String rival) {
        this.fees = fees;
        this.fee = fee;
        this.days = days;
        this.rival = rival;
    }

    abstract Optional<Phrase> obstacle(Subscription subscription);

    @Override
    public Optional<Phrase> objection(Subscription subscription) {
        return subscription.hasOpen(rival)
                ? Optional.of(Phrase.of("change-of-line.error.both"))
                : obstacle(subscription);
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        return fees.fixIn(answers, fee);
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(subscription.today().plusDays(days));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        return subscription.paysPenalties(code())
                ? List.of(fees.inWords(request, fee), Phrase.of("change-of-line.promise"))
                : List.of(fees.inWords(request, fee));
    }

    @Override
    public Form findings(Subscription subscription, ServiceRequest request) {
        return Completion.form(request.filedOn(), subscription.today());
    }

    @Override
    public boolean paysPenalty() {
        return true;
    }

    @Override
    public Optional<Deadline> deadlineIfReopened(Subscription subscription, ServiceRequest resolved) {
        Instant stopped = requireNonNull(Completion.of(resolved).doneOn())
                .atStartOfDay(Today.ZONE)
                .toInstant();
        return subscription.inForce()
                ? Optional.of(resolved.deadline().pausedBetween(stopped, subscription.now()))
                : Optional.empty();
    }

    @Override
    public Optional<Payout> payout(Subscription subscription, ServiceRequest request) {
        long late = lateDays(subscription, request);
        return fees.agreedIn(request, fee)
                .flatMap(agreed -> Payout.of(
                        PayoutType.PENALTY,
                        BigDecimal.valueOf(late * agreed),
                        PARTS,
                        Phrase.of("change-of-line.sum", late, agreed)));
    }

    @Override
    public Optional<WaitingPayout> waitingPayout(Subscription subscription, ServiceRequest request) {
        long late = fees.agreedIn(request, fee).isPresent() ? 0 : lateDays(subscription, request);
        return WaitingPayout.of(PayoutType.PENALTY, fee, late, PARTS, Phrase.of("change-of-line.sum.waiting", late));
    }

    /** A rejection that comes late pays too. Nothing is owed for the days after the contract's end. */
    private long lateDays(Subscription subscription, ServiceRequest request) {
        return LongStream.rangeClosed(
                        1, subscription.paysPenalties(code()) ? Completion.daysLate(request, subscription.today()) : 0)
                .filter(day -> !subscription
                        .contract()
                        .endedBefore(request.deadline().day().plusDays(day)))
                .count();
    }

    @Override
    public boolean concernsBilling(ServiceRequest closed, boolean takesEffect) {
        return takesEffect;
    }
}
