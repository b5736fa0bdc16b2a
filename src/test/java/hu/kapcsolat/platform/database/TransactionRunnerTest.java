package hu.kapcsolat.platform.database;

import static hu.kapcsolat.support.Threads.atOnce;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TransactionRunnerTest extends EngineTest {
    private final AtomicInteger runs = new AtomicInteger();
    private final Phaser bothHoldOne = new Phaser(2);

    @Test
    void theLoserOfADeadlockRunsAgainWhole() throws Exception {
        startWith(new Feeds().person(ANNA, BEA));

        atOnce(List.of(crossing(ANNA, BEA), crossing(BEA, ANNA)));

        assertThat(runs).hasValue(3);
        assertThat(jdbc.sql("SELECT name FROM customer").query(String.class).list())
                .containsOnly("Minta Anna!!");
    }

    @Test
    void workReadsWhatIsCommittedAndASnapshotWhatWas() {
        startWith(new Feeds().person(ANNA));
        TransactionRunner transactions = beans.getBean(TransactionRunner.class);

        assertThat(transactions.snapshot(this::seesAChangeMadeMeanwhile)).isFalse();
        assertThat(transactions.write(this::seesAChangeMadeMeanwhile)).isTrue();
    }

    @Test
    void aTriggersRefusalIsNotAnOutage() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 1));

        assertThatThrownBy(() -> jdbc.sql("DELETE FROM ledger_entry").update())
                .hasMessageContaining("append-only")
                .matches(failure -> !SqlFailures.isUnavailable(failure));
    }

    @Test
    void aFullDiskIsNotThePartsOwnFault() {
        TransactionRunner transactions = beans.getBean(TransactionRunner.class);
        Runnable part =
                () -> jdbc.sql("SIGNAL SQLSTATE 'HY000' SET MYSQL_ERRNO = 1114").update();

        assertThatThrownBy(() -> transactions.write(() -> transactions.attempt(part)))
                .matches(SqlFailures::isDiskFull);
    }

    private boolean seesAChangeMadeMeanwhile() {
        Supplier<String> name = () -> beans.getBean(CustomerRepository.class)
                .get(new CustomerId(ANNA))
                .name();
        String before = name.get();
        CompletableFuture.runAsync(() -> mark(ANNA)).join();
        return !name.get().equals(before);
    }

    private Callable<Object> crossing(String first, String second) {
        return Executors.callable(() -> beans.getBean(TransactionRunner.class).run(() -> {
            mark(first);
            if (runs.incrementAndGet() <= 2) {
                bothHoldOne.arriveAndAwaitAdvance();
            }
            mark(second);
        }));
    }

    private void mark(String customerId) {
        jdbc.sql("UPDATE customer SET name = CONCAT(name, '!') WHERE customer_id = ?")
                .param(customerId)
                .update();
    }
}
