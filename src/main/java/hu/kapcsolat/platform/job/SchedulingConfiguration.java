package hu.kapcsolat.platform.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.MariaDBJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import hu.kapcsolat.platform.text.References;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/** The one scheduler. It keeps its tasks in the database, so each runs on one node at a time, and a dead node's is taken over. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class SchedulingConfiguration {
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);

    /** A node that leaves the routines to others still carries out the jobs that its own pages start. */
    @Bean(destroyMethod = "stop")
    @DependsOnDatabaseInitialization
    Scheduler scheduler(
            DataSource database,
            JobRunner jobs,
            Timetable timetable,
            @Value("${kapcsolat.background-work:true}") boolean background) {
        List<Routine> routines = background ? timetable.routines() : List.of();
        return Scheduler.create(
                        new TransactionAwareDataSourceProxy(database),
                        Tasks.oneTime(JobRunner.TASK)
                                .onFailure(new FailureHandler.OnFailureRetryLater<>(HEARTBEAT))
                                .execute((job, context) -> jobs.carryOut(job.getId())))
                .startTasks(routines.stream()
                        .map(routine -> Tasks.recurring(routine.name(), FixedDelay.of(routine.interval()))
                                .execute((task, context) -> routine.work().run()))
                        .toList())
                .jdbcCustomization(new MariaDBJdbcCustomization(true))
                .schedulerName(new SchedulerName.Fixed(References.next('N')))
                // Mail and SMS must not wait for the daily work, or for each other.
                .threads(routines.size() + 2)
                .pollingInterval(background ? Duration.ofMillis(300) : Duration.ofMinutes(1))
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(4)
                .deleteUnresolvedAfter(Duration.ofDays(36_500))
                .shutdownMaxWait(Duration.ofSeconds(2))
                .build();
    }

    @Bean
    ApplicationListener<ApplicationReadyEvent> schedulerStart(Scheduler scheduler) {
        return ready -> scheduler.start();
    }
}
