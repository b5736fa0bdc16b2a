package hu.kapcsolat.operations.schedule;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.check.LedgerCheck;
import hu.kapcsolat.loyalty.daily.DailyRound;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.operations.backup.BackupFolder;
import hu.kapcsolat.operations.exchange.Exchange;
import hu.kapcsolat.operations.personaldata.ErasureService;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.job.DataVersion;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.time.Today;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** The work that has an order: feeds in, the close, the daily round, the check, exports out, retention, and the backup. */
@Component
class OperatingCycle {
    static final JobType CHECK = new JobType("check");
    static final JobType EXPORT = new JobType("export");
    static final JobType RETENTION = new JobType("retention");
    static final JobType BACKUP = new JobType("backup");

    private final Supervisor supervisor;
    private final Exchange exchange;
    private final AutomaticClose close;
    private final ClosedMonthRepository closedMonths;
    private final CustomerRepository customers;
    private final DailyRound dailyRound;
    private final LedgerCheck check;
    private final ErasureService erasures;
    private final Outbox outbox;
    private final BackupFolder backups;
    private final DataVersion version;
    private final Today today;

    OperatingCycle(
            Supervisor supervisor,
            Exchange exchange,
            AutomaticClose close,
            ClosedMonthRepository closedMonths,
            CustomerRepository customers,
            DailyRound dailyRound,
            LedgerCheck check,
            ErasureService erasures,
            Outbox outbox,
            BackupFolder backups,
            DataVersion version,
            Today today) {
        this.supervisor = supervisor;
        this.exchange = exchange;
        this.close = close;
        this.closedMonths = closedMonths;
        this.customers = customers;
        this.dailyRound = dailyRound;
        this.check = check;
        this.erasures = erasures;
        this.outbox = outbox;
        this.backups = backups;
        this.version = version;
        this.today = today;
    }

    /** Does all that is due, and returns false if any of it failed. */
    boolean run(Pass pass) {
        List<Boolean> outcomes = new ArrayList<>();
        boolean betweenCloses = close.resume(pass);
        boolean folderWorks = betweenCloses
                && supervisor.guard("exchange", () -> {
                    exchange.takeArrivals(
                            pass.progress(),
                            (day, complete, last) -> outcomes.add(close.afterDelivery(day, complete, last, pass)));
                    exchange.tidy(closedMonths.lastFinished());
                });
        outcomes.add(folderWorks);
        if (betweenCloses && !exchange.isInUse()) {
            outcomes.add(close.afterImportsByHand(pass));
        }
        if (!customers.isEmpty()) {
            erasures.eraseRestored();
            outcomes.add(supervisor.guard("daily round", dailyRound::run));
            outcomes.add(handOver(folderWorks, pass));
            outcomes.add(keepHouse(folderWorks, pass));
        }
        return !outcomes.contains(false);
    }

    /** The books are checked, and the exports go out, once a day and after every import or close. */
    private boolean handOver(boolean folderWorks, Pass pass) {
        Answers state = Answers.NONE.with("day", today.date()).with(DataVersion.ARGUMENT, version.current());
        return supervisor.once(CHECK, state, pass, check::verify)
                && (!exchange.isInUse()
                        || (folderWorks && supervisor.once(EXPORT, state, pass, exchange::deliverExports)));
    }

    private boolean keepHouse(boolean folderWorks, Pass pass) {
        Answers day = Answers.NONE.with("day", today.date());
        boolean cleared = supervisor.once(RETENTION, day, pass, progress -> {
            // A batch must go before its job does, or it would look like one that the database has not had.
            if (folderWorks) {
                exchange.deleteOld(erasures.longAgo());
            }
            outbox.deleteOld();
            erasures.eraseDueUnasked(progress);
        });
        return (!backups.isDue() || supervisor.attempt(BACKUP, day, pass, backups::takeDaily)) && cleared;
    }
}
