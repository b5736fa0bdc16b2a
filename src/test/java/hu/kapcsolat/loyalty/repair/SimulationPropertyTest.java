package hu.kapcsolat.loyalty.repair;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.loyalty.closing.CloseOptions;
import hu.kapcsolat.loyalty.closing.MonthlyClose;
import hu.kapcsolat.loyalty.ledger.EntryType;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.LedgerEntry;
import hu.kapcsolat.loyalty.ledger.LedgerEntryRepository;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.marketing.Forecast;
import hu.kapcsolat.loyalty.marketing.Simulator;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.SpendingTest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A random life is lived under the built-in rules and simulated under others, and then really lived under those. */
class SimulationPropertyTest extends SpendingTest {
    private static final List<YearMonth> MONTHS = RandomBase.MONTHS.each();

    private record Outcome(Map<String, Long> credits, List<Level> levels) {
        long total() {
            return credits.values().stream().mapToLong(Long::longValue).sum();
        }
    }

    @ParameterizedTest
    @CsvSource({"1,9,20,100,700", "2,1,3,900,1000", "3,14,7,500,4000", "4,19,25,360,1890"})
    void aSimulationEqualsARealRunToThePoint(long seed, int months, int rate, int gold, int platinum)
            throws IOException {
        Path rules = Fixtures.catalogue(
                "programme.yml",
                "changes: [{from: %s, rates: {mobile-net: {points: %d}, medium-plan: 30}, levels: {mobile: {gold: %d, platinum: %d}, window-months: 7}}]"
                        .formatted(MONTHS.get(MONTHS.size() - months), rate, gold, platinum));
        Outcome asClosed = live(seed);
        // Sessions are bytes, which never compare as equal.
        jdbc.sql("DELETE FROM session").update();
        var before = everyRow();
        Forecast forecast = beans.getBean(Simulator.class).ofCatalogue(rules, months, listener);
        assertThat(everyRow()).isEqualTo(before);

        emptyEverything();
        restartWith(rules);
        Outcome real = live(seed);

        assertThat(forecast.pointsAdded()).isNotZero().isEqualTo(real.total() - asClosed.total());
        assertThat(List.of(forecast.levelsWon(), forecast.levelsLost()))
                .containsExactly(higher(real, asClosed), higher(asClosed, real));
        assertThat(forecast.spread().get(0))
                .as("accounts that lose")
                .isEqualTo(asClosed.credits().keySet().stream()
                        .filter(account -> real.credits().getOrDefault(account, 0L)
                                < asClosed.credits().get(account))
                        .count());
    }

    /** Each month, before or after the close, a card is withdrawn or two IDs are unified in the portal. */
    private Outcome live(long seed) {
        RandomBase base = new RandomBase(seed, true);
        clock.setDay(RandomBase.MONTHS.firstDay().toString());
        load(base.truth);
        RandomBase.launchCampaigns(beans);
        for (YearMonth month : MONTHS) {
            clock.setDay(month.plusMonths(1).atDay(1 + base.number(3)).toString());
            boolean early = base.number(2) == 0;
            if (early) {
                meddle(base);
            }
            beans.getBean(MonthlyClose.class).run(month, new CloseOptions(false, true), listener);
            if (!early) {
                meddle(base);
            }
        }
        Portfolio all = beans.getBean(PortfolioLoader.class).of(Fixtures.ids(base.ids.toArray(String[]::new)));
        LevelHistory levels = beans.getBean(LevelRepository.class).of(all.customerIds());
        return new Outcome(
                beans.getBean(LedgerEntryRepository.class).of(all.customerIds()).stream()
                        .filter(entry -> entry.type() == EntryType.CREDIT)
                        .collect(groupingBy(
                                entry -> all.accountOf(entry.unit()).key(), summingLong(LedgerEntry::points))),
                all.units().stream().map(levels::of).toList());
    }

    private void meddle(RandomBase base) {
        String id = base.pick(base.ids);
        String other = base.pick(base.ids);
        Portfolio household = beans.getBean(PortfolioLoader.class).householdOf(new CustomerId(id));
        if (base.number(3) > 0) {
            LocalDate day = beans.getBean(Today.class).date();
            Account account = household.accounts().get(0);
            boolean agreed = base.number(2) == 0;
            beans.getBean(TransactionRunner.class).run(() -> {
                beans.getBean(Ledger.class).withdraw(account, agreed, day, "W");
                beans.getBean(LevelRepository.class).apply(LevelChange.withdrawing(account, day, agreed));
            });
        } else if (!household.has(new CustomerId(other))
                && household.contracts().stream().allMatch(contract -> contract.endedOn() == null)) {
            givePassword(other);
            unify(signedIn(id), other);
        }
    }

    private static long higher(Outcome one, Outcome other) {
        return IntStream.range(0, one.levels().size())
                .filter(unit -> one.levels().get(unit).isAbove(other.levels().get(unit)))
                .count();
    }
}
