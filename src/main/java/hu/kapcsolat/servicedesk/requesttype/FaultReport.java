package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.Payout;
import hu.kapcsolat.servicedesk.request.PayoutType;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * A report of a fault, with the penalty for a late repair (12.2 and 14.1). Its hours are real ones, whatever the clocks
 * do.
 */
@Component
@Order(1)
class FaultReport implements RequestType {
    static final String CODE = "fault";

    private static final Duration REPAIR_TIME = Duration.ofDays(3);
    private static final Duration EMERGENCY_REPAIR_TIME = Duration.ofHours(12);
    private static final int DAYS_CHARGES = 8;

    private static final int LONGEST_EXTENSION_HOURS = 720;

    enum Extent {
        OUTAGE,
        DEGRADED
    }

    enum Result {
        REPAIRED,
        UNREPAIRABLE,
        OWN_EQUIPMENT,
        MISUSE,
        NO_ACCESS,
        REDUCED_FEE,
        FORCE_MAJEURE
    }

    /** {@code restricted} says that the form told the subscriber of a restriction, which makes the report no fault. */
    record Details(Extent extent, boolean emergency, boolean restricted) {

        static Details of(ServiceRequest request) {
            return request.details().as(Details.class);
        }

        Duration repairTime() {
            return emergency ? EMERGENCY_REPAIR_TIME : REPAIR_TIME;
        }
    }

    /** A {@code monthly} one goes on paying until it is reported mended. */
    record Findings(
            @Nullable Result result,
            @Nullable Extent extent,
            @Nullable Instant repairedAt,
            @Nullable Long dailyBase,
            boolean monthly) {

        static Findings of(ServiceRequest request) {
            return request.findings().as(Findings.class);
        }
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return subscription.inForce();
    }

    @Override
    public Form form(Subscription subscription) {
        Form form = Form.of(Field.radio("extent", Extent.values()), Field.textarea("description"));
        return subscription.contract().service().carriesCalls()
                ? form.and(Field.checkbox("emergency").optional())
                : form;
    }

    @Override
    public boolean paysPenalty() {
        return true;
    }

    @Override
    public List<Phrase> warnings(Subscription subscription) {
        return subscription.contract().isRestrictedOn(subscription.today())
                ? List.of(Phrase.of("fault.restricted"))
                : List.of();
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        Details asked = answers.as(Details.class);
        return answers.with(new Details(
                asked.extent(), asked.emergency(), !warnings(subscription).isEmpty()));
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return new Deadline(subscription.now().plus(details.as(Details.class).repairTime()));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        if (Details.of(request).restricted()) {
            return List.of(Phrase.of("fault.restricted"));
        }
        if (!subscription.paysPenalties(CODE)) {
            return List.of();
        }
        if (request.reopened().missedAt() != null && penaltyFrom(request).isBefore(subscription.now())) {
            return List.of(Phrase.of("fault.promise.reopened"));
        }
        return List.of(base(subscription, request)
                .map(base -> Phrase.of("fault.promise", penaltyFrom(request), base.perDay()))
                .orElse(Phrase.of("fault.promise.no-base", penaltyFrom(request))));
    }

    @Override
    public Optional<RequestType.Extension> extension(Subscription subscription, ServiceRequest request) {
        return Optional.of(new RequestType.Extension(
                Field.number("hours_lost", 1, LONGEST_EXTENSION_HOURS),
                hours -> new Deadline(request.deadline().at().plus(Duration.ofHours(Long.parseLong(hours))))));
    }

    @Override
    public Form findings(Subscription subscription, ServiceRequest request) {
        Form form = Form.of(
                Field.radio("result", Result.values()).showing(Result.REPAIRED),
                Field.radio("extent", Extent.values())
                        .showing(Details.of(request).extent()),
                Field.time("repaired_at", request.filedAt(), subscription.now()).optional());
        boolean needsBase = subscription.paysPenalties(CODE)
                && !Details.of(request).restricted()
                && base(subscription, request).isEmpty()
                && subscription.now().isAfter(penaltyFrom(request));
        return needsBase ? form.and(Field.number("daily_base", 0, 1_000_000)) : form;
    }

    @Override
    public Optional<Payout> payout(Subscription subscription, ServiceRequest request) {
        if (Details.of(request).restricted() || !subscription.paysPenalties(CODE)) {
            return Optional.empty();
        }
        Findings found = Findings.of(request);
        if (found.result() == Result.UNREPAIRABLE) {
            return FeeReduction.onPlanOf(subscription, request.filedOn());
        }
        if (!request.isOpen() && found.result() != Result.REPAIRED) {
            return Optional.empty();
        }
        Instant end = requireNonNullElse(found.repairedAt(), subscription.now());
        long days = Stream.iterate(
                        penaltyFrom(request), start -> start.isBefore(end), start -> start.plus(Duration.ofDays(1)))
                .filter(start -> isOwed(subscription, request, Dates.inBudapest(start)))
                .count();
        boolean halved = (request.isOpen() ? Details.of(request).extent() : found.extent()) == Extent.DEGRADED;
        return base(subscription, request)
                .flatMap(base -> Payout.of(
                        PayoutType.PENALTY,
                        base.gross().multiply(BigDecimal.valueOf(days * DAYS_CHARGES)),
                        base.days() * (halved ? 2 : 1),
                        Phrase.of(
                                halved ? "fault.sum.degraded" : "fault.sum",
                                days,
                                DAYS_CHARGES,
                                base.perDay(),
                                base.source())));
    }

    @Override
    public Optional<Consequence> consequence(Subscription subscription, ServiceRequest closed) {
        return Findings.of(closed).result() == Result.UNREPAIRABLE
                        && !Details.of(closed).restricted()
                        && subscription.paysPenalties(FeeReduction.CODE)
                        && subscription.paysPenalties(CODE)
                ? Optional.of(new Consequence(
                        new Findings(null, null, null, null, true), Phrase.of("fault.monthly", FeeReduction.PERCENT)))
                : Optional.empty();
    }

    /** The time for which it seemed to be repaired does not count. One that earns a monthly reduction is known to be still there. */
    @Override
    public Optional<Deadline> deadlineIfReopened(Subscription subscription, ServiceRequest resolved) {
        Findings found = Findings.of(resolved);
        Instant stopped = requireNonNullElseGet(found.repairedAt(), () -> requireNonNull(resolved.closedAt()));
        return subscription.inForce() && found.result() != Result.UNREPAIRABLE
                ? Optional.of(resolved.deadline().pausedBetween(stopped, subscription.now()))
                : Optional.empty();
    }

    /** The penalty starts after 72 hours and any time lost, even where the deadline is the 12 hours of an emergency. */
    private static Instant penaltyFrom(ServiceRequest request) {
        return request.deadline().at().minus(Details.of(request).repairTime()).plus(REPAIR_TIME);
    }

    /** A restriction that the subscriber was not told of when they reported the fault is no excuse. */
    private static boolean isOwed(Subscription subscription, ServiceRequest request, LocalDate day) {
        Contract contract = subscription.contract();
        return subscription.isOwedOn(day)
                && (!contract.isRestrictedOn(day) || contract.isRestrictedOn(request.filedOn()));
    }

    private static Optional<DailyChargeAverage> base(Subscription subscription, ServiceRequest request) {
        Long entered = Findings.of(request).dailyBase();
        return entered != null
                ? Optional.of(DailyChargeAverage.entered(entered))
                : DailyChargeAverage.of(subscription, YearMonth.from(request.filedOn()));
    }
}
