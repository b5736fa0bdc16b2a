package hu.kapcsolat.operations.schedule;

import hu.kapcsolat.bundle.pricing.DiscountTotals;
import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.customer.delivery.SmsReceiver;
import hu.kapcsolat.customer.messaging.MessageDispatcher;
import hu.kapcsolat.identity.session.SessionStore;
import hu.kapcsolat.identity.signin.SignOutService;
import hu.kapcsolat.loyalty.ledger.LiabilityService;
import hu.kapcsolat.loyalty.redemption.StandingOrderJob;
import hu.kapcsolat.operations.status.AlertService;
import hu.kapcsolat.platform.LockFile;
import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.job.Routine;
import hu.kapcsolat.platform.job.Timetable;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.servicedesk.announcement.AnnouncementService;
import hu.kapcsolat.servicedesk.request.WaitingPayoutService;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.stereotype.Component;

/** All the timed work. A portal gives it to the scheduler, and {@code run} does each piece once, in this order. */
@Component
public class Schedule implements Timetable {
    private final BeanFactory beans;
    private final Supervisor supervisor;
    private final OperatingCycle cycle;
    private final Settings settings;

    Schedule(BeanFactory beans, Supervisor supervisor, OperatingCycle cycle, Settings settings) {
        this.beans = beans;
        this.supervisor = supervisor;
        this.cycle = cycle;
        this.settings = settings;
    }

    @Override
    public List<Routine> routines() {
        return routines(Pass.SCHEDULED, succeeded -> {});
    }

    /** Returns false if any of the work failed. */
    public boolean runOnce(Progress progress) {
        List<Boolean> outcomes = new ArrayList<>();
        routines(new Pass(true, progress), outcomes::add)
                .forEach(routine -> routine.work().run());
        return !outcomes.contains(false);
    }

    private List<Routine> routines(Pass pass, Consumer<Boolean> outcome) {
        return Stream.of(
                        new Routine("operating cycle", Duration.ofSeconds(15), () -> outcome.accept(runCycle(pass))),
                        every(
                                Duration.ofMinutes(30),
                                "standing orders",
                                StandingOrderJob.class,
                                StandingOrderJob::carryOutAll),
                        every(
                                Duration.ofHours(1),
                                "waiting payouts",
                                WaitingPayoutService.class,
                                WaitingPayoutService::grantAll),
                        every(Duration.ofMinutes(1), "bundles", BundleWatcher.class, BundleWatcher::checkDue),
                        every(
                                Duration.ofSeconds(10),
                                "announcements",
                                AnnouncementService.class,
                                AnnouncementService::sendDue),
                        every(Duration.ofMinutes(1), "statements", DiscountTotals.class, DiscountTotals::countMissing),
                        every(Duration.ofMinutes(1), "liability", LiabilityService.class, LiabilityService::compact),
                        every(
                                Duration.ofHours(1),
                                "closed accounts",
                                SignOutService.class,
                                SignOutService::signOutClosedAccounts),
                        every(Duration.ofMinutes(10), "idle sessions", SessionStore.class, SessionStore::deleteIdle),
                        every(Duration.ofHours(6), "old tries", AttemptLimiter.class, AttemptLimiter::sweep),
                        every(Duration.ofMinutes(10), "SMS parts", SmsReceiver.class, SmsReceiver::sweep),
                        every(Duration.ofHours(6), "old messages", MessageDispatcher.class, MessageDispatcher::sweep),
                        every(Duration.ofSeconds(30), "alerts", AlertService.class, AlertService::alert),
                        every(Duration.ofMillis(700), "mail", MessageDispatcher.class, MessageDispatcher::sendMail),
                        every(Duration.ofMillis(700), "SMS", MessageDispatcher.class, MessageDispatcher::sendSms))
                .map(routine -> new Routine(
                        routine.name(),
                        routine.interval(),
                        () -> outcome.accept(supervisor.guard(routine.name(), routine.work()))))
                .toList();
    }

    private <T> Routine every(Duration interval, String name, Class<T> service, Consumer<T> work) {
        return new Routine(name, interval, () -> work.accept(beans.getBean(service)));
    }

    /** The scheduler keeps nodes apart, but knows nothing of {@code run}. */
    private boolean runCycle(Pass pass) {
        try {
            return LockFile.call(PrivateFiles.folder(settings.data()).resolve("run.lock"), () -> cycle.run(pass));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
