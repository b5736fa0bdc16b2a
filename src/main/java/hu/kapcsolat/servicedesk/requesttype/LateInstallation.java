package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.Fee;
import hu.kapcsolat.servicedesk.request.Payout;
import hu.kapcsolat.servicedesk.request.PayoutType;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.ServiceFees;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.WaitingPayout;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * The penalty for a late installation (5.1 and 14.1.2.1). Nobody has to ask for it, because {@link
 * CompensationDetector} opens it.
 */
@Component
class LateInstallation implements RequestType {
    static final String CODE = "installation";
    private static final int DAYS_PER_RATE = 10;
    private static final int WHOLE_IN_TENTHS = 1000;

    private final ServiceFees fees;

    LateInstallation(ServiceFees fees) {
        this.fees = fees;
    }

    record Details(LocalDate dueOn) {}

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return false;
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(details.as(Details.class).dueOn());
    }

    @Override
    public Form findings(Subscription subscription, ServiceRequest request) {
        return Completion.form(request.deadline().day().minusYears(1), subscription.today());
    }

    @Override
    public Optional<Payout> payout(Subscription subscription, ServiceRequest request) {
        Share share = Share.of(subscription, request);
        return fees.agreedIn(request, Fee.ENTRY)
                .flatMap(fee -> Payout.of(
                        PayoutType.PENALTY,
                        BigDecimal.valueOf(fee * share.tenthsOfPercent()),
                        WHOLE_IN_TENTHS,
                        Phrase.of("installation.sum", share.inWords(), fee)));
    }

    @Override
    public Optional<WaitingPayout> waitingPayout(Subscription subscription, ServiceRequest request) {
        Share share = Share.of(subscription, request);
        return fees.agreedIn(request, Fee.ENTRY).isPresent()
                ? Optional.empty()
                : WaitingPayout.of(
                        PayoutType.PENALTY,
                        Fee.ENTRY,
                        share.tenthsOfPercent(),
                        WHOLE_IN_TENTHS,
                        Phrase.of("installation.sum.waiting", share.inWords()));
    }

    /** The late days at each of the three rates, and so the share of the entry fee that is owed. */
    private record Share(long first, long second, long rest) {
        static Share of(Subscription subscription, ServiceRequest request) {
            long late = request.state() == RequestState.REJECTED || !subscription.paysPenalties(CODE)
                    ? 0
                    : Completion.daysLate(request, subscription.today());
            long first = Math.min(late, DAYS_PER_RATE);
            long second = Math.min(late - first, DAYS_PER_RATE);
            return new Share(first, second, late - first - second);
        }

        long tenthsOfPercent() {
            return Math.min(WHOLE_IN_TENTHS, first * 10 + second * 15 + rest * 20);
        }

        Phrase inWords() {
            return Phrase.of("installation.share", first, second, rest, BigDecimal.valueOf(tenthsOfPercent(), 1));
        }
    }

    @Override
    public boolean paysPenalty() {
        return true;
    }
}
