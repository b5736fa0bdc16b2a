package hu.kapcsolat.servicedesk.requesttype;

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

    /** This detail says that the form told the subscriber of a restriction, which makes the report no fault. */
    private static final String RESTRICTED = "restricted";

    private static final Duration REPAIR_TIME = Duration.ofDays(3);
    private static final Duration EMERGENCY_REPAIR_TIME = Duration.ofHours(12);
    private static final int DAYS_CHARGES = 8;

    private static final int LONGEST_EXTENSION_HOURS = 720;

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
        Form form = Form.of(Field.radio("extent", "outage", "degraded"), Field.textarea("description"));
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
        return warnings(subscription).isEmpty() ? answers : answers.with(RESTRICTED, "yes");
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return new Deadline(subscription.now().plus(repairTime(details)));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        if (request.details().has(RESTRICTED)) {
            return List.of(Phrase.of("fault.restricted"));
        }
        return List.of(base(subscription, request)
                .map(base -> Phrase.of("fault.promise", penaltyFrom(request), base.perDay()))
                .orElse(Phrase.of("fault.promise.no-base", penaltyFrom(request))));
    }

    @Override
    public Optional<RequestType.Extension> extension(Subscription subscription, ServiceRequest request) {
        return Optional.of(new RequestType.Extension(
                Field.number("hours_lost", 1, LONGEST_EXTENSION_HOURS),
                answers -> new Deadline(request.deadline().at().plus(Duration.ofHours(answers.number("hours_lost"))))));
    }

    @Override
    public Form findings(Subscription subscription, ServiceRequest request) {
        Form form = Form.of(
                Field.radio(
                                "result",
                                "repaired",
                                "unrepairable",
                                "own_equipment",
                                "misuse",
                                "no_access",
                                "reduced_fee",
                                "force_majeure")
                        .showing("repaired"),
                Field.radio("extent", "outage", "degraded")
                        .showing(request.details().text("extent")),
                Field.time("repaired_at", request.filedAt(), subscription.now()).optional());
        boolean needsBase = !request.details().has(RESTRICTED)
                && base(subscription, request).isEmpty()
                && subscription.now().isAfter(penaltyFrom(request));
        return needsBase ? form.and(Field.number("daily_base", 0, 1_000_000)) : form;
    }

    @Override
    public Optional<Payout> payout(Subscription subscription, ServiceRequest request) {
        if (request.details().has(RESTRICTED)) {
            return Optional.empty();
        }
        if (request.findings().is("result", "unrepairable")) {
            return FeeReduction.onPlanOf(subscription, request.filedOn());
        }
        if (!request.isOpen() && !request.findings().is("result", "repaired")) {
            return Optional.empty();
        }
        Instant end =
                request.findings().has("repaired_at") ? request.findings().time("repaired_at") : subscription.now();
        long days = Stream.iterate(
                        penaltyFrom(request), start -> start.isBefore(end), start -> start.plus(Duration.ofDays(1)))
                .filter(start -> isOwed(subscription, request, Dates.inBudapest(start)))
                .count();
        boolean halved = (request.isOpen() ? request.details() : request.findings()).is("extent", "degraded");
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
        return closed.findings().is("result", "unrepairable")
                        && !closed.details().has(RESTRICTED)
                ? Optional.of(
                        new Consequence(FeeReduction.MONTHLY, "yes", Phrase.of("fault.monthly", FeeReduction.PERCENT)))
                : Optional.empty();
    }

    /** The time for which it seemed to be repaired does not count. One that earns a monthly reduction is known to be still there. */
    @Override
    public Optional<Deadline> deadlineIfReopened(Subscription subscription, ServiceRequest resolved) {
        return subscription.inForce() && !resolved.findings().is("result", "unrepairable")
                ? Optional.of(resolved.resumedAt(subscription.now()))
                : Optional.empty();
    }

    private static Duration repairTime(Answers details) {
        return details.has("emergency") ? EMERGENCY_REPAIR_TIME : REPAIR_TIME;
    }

    /** The penalty starts after 72 hours and any time lost, even where the deadline is the 12 hours of an emergency. */
    private static Instant penaltyFrom(ServiceRequest request) {
        return request.deadline().at().minus(repairTime(request.details())).plus(REPAIR_TIME);
    }

    /** A restriction that the subscriber was not told of when they reported the fault is no excuse. */
    private static boolean isOwed(Subscription subscription, ServiceRequest request, LocalDate day) {
        Contract contract = subscription.contract();
        return subscription.isOwedOn(day)
                && (!contract.isRestrictedOn(day) || contract.isRestrictedOn(request.filedOn()));
    }

    private static Optional<DailyChargeAverage> base(Subscription subscription, ServiceRequest request) {
        return request.findings().has("daily_base")
                ? Optional.of(DailyChargeAverage.entered(request.findings().number("daily_base")))
                : DailyChargeAverage.of(subscription, YearMonth.from(request.filedOn()));
    }
}
