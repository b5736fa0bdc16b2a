package hu.kapcsolat.loyalty.repair;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractChanges;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.PortalChangeWriter;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.check.LedgerCheck;
import hu.kapcsolat.loyalty.closing.CloseOptions;
import hu.kapcsolat.loyalty.closing.MonthlyClose;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.Lots;
import hu.kapcsolat.loyalty.redemption.PartnerId;
import hu.kapcsolat.loyalty.redemption.Purchase;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.loyalty.redemption.RedemptionType;
import hu.kapcsolat.loyalty.redemption.ReturnService;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.SpendingTest;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.util.ReflectionTestUtils;

/**
 * The same life is lived twice: once on the right facts, where nothing is ever replayed, and once with mistakes, their
 * corrections and late changes in the portal thrown in at random. Nobody runs a repair, and the accounts must end alike.
 */
class HistoryPropertyTest extends SpendingTest {

    private static final List<YearMonth> MONTHS = RandomBase.MONTHS.each();

    /** What people did in each month, before the close of the month before or after it. */
    private final Map<Integer, List<Runnable>> life = new TreeMap<>();

    private final List<Runnable> portalChanges = new ArrayList<>();
    private final List<RandomBase.Mistakes> mistakes = new ArrayList<>();
    private final List<Sale> returnable = new ArrayList<>();
    private final Set<Sale> neverReturned = new HashSet<>();
    private final Set<String> done = new TreeSet<>();
    private RandomBase base;

    private record Sale(String reference, long points) {}

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 15})
    void afterTheNextCloseEveryAccountIsWhatTheRightFactsWouldHaveMadeIt(long seed) throws IOException {
        base = new RandomBase(seed, true);
        IntStream.range(0, 6).forEach(any -> mistakes.add(base.mistakes(8)));
        List<String> expected = liveOnTheRightFacts();
        assertThat(said).noneMatch(line -> line.startsWith("Replayed"));
        assertThat(done).containsExactly("adjustment", "purchase", "return", "unification");

        liveWithMistakes();

        assertThat(said)
                .filteredOn(line -> line.matches("Replayed .*: [1-9]\\d* corrected.*"))
                .hasSizeGreaterThan(2);
        List<String> reached = state();
        // Each life must leave out the returns that the other had to.
        int leftOut = 0;
        while (leftOut < neverReturned.size()) {
            leftOut = neverReturned.size();
            expected = liveAgainOnTheRightFacts();
            if (leftOut < neverReturned.size()) {
                liveWithMistakes();
                reached = state();
            }
        }
        assertThat(reached).as("seed %d", seed).containsExactlyElementsOf(expected);
    }

    private List<String> liveOnTheRightFacts() {
        clock.setDay(RandomBase.MONTHS.firstDay().toString());
        load(base.truth);
        IntStream.range(0, 5).forEach(this::drawPortalChange);
        portalChanges.forEach(Runnable::run);
        live(turn -> {
            for (int i = 0; i < 3; i++) {
                drawEvent().ifPresent(event -> {
                    life.computeIfAbsent(turn, any -> new ArrayList<>()).add(event);
                    event.run();
                });
            }
        });
        return state();
    }

    private List<String> liveAgainOnTheRightFacts() throws IOException {
        emptyEverything();
        clock.setDay(RandomBase.MONTHS.firstDay().toString());
        load(base.truth);
        portalChanges.forEach(Runnable::run);
        live(turn -> life.getOrDefault(turn, List.of()).forEach(Runnable::run));
        return state();
    }

    /** No till sells for more than there is, so a sale that was forced on an account with too few points is never returned. */
    private void takeBack(Sale sale, long points) {
        if (jdbc.sql("SELECT debt FROM ledger_entry WHERE reference = ?")
                        .param(sale.reference())
                        .query(Long.class)
                        .single()
                > 0) {
            neverReturned.add(sale);
        }
        if (!neverReturned.contains(sale)) {
            assertThat(beans.getBean(ReturnService.class).takeReturn(new PartnerId("shop"), sale.reference(), points))
                    .isInstanceOf(RedemptionResult.Completed.class);
        }
    }

    private void liveWithMistakes() throws IOException {
        emptyEverything();
        clock.setDay(RandomBase.MONTHS.firstDay().toString());
        load(base.truth);
        int turns = 2 * MONTHS.size();
        Map<Integer, List<Runnable>> trouble = new HashMap<>();
        ObjIntConsumer<Runnable> plan = (step, turn) ->
                trouble.computeIfAbsent(turn, any -> new ArrayList<>()).add(step);
        portalChanges.forEach(change -> plan.accept(change, base.number(turns - 1)));
        for (RandomBase.Mistakes some : mistakes) {
            int made = base.number(turns - 2);
            plan.accept(() -> force(some.wrong()), made);
            plan.accept(() -> correct(some), made + base.number(turns - 1 - made));
        }
        plan.accept(() -> force(base.truth), turns - 2);
        live(turn -> {
            List<Runnable> steps = new ArrayList<>(life.getOrDefault(turn, List.of()));
            int from = 0;
            for (Runnable step : trouble.getOrDefault(turn, List.of())) {
                from += base.number(steps.size() - from + 1);
                steps.add(from++, step);
            }
            steps.forEach(Runnable::run);
        });
    }

    /** Each month has a turn on the 2nd, the close of the month before, and a turn after that. The last close ends it. */
    private void live(IntConsumer turns) {
        RandomBase.launchCampaigns(beans);
        List<List<String>> statements = new ArrayList<>();
        for (int month = 0; month < MONTHS.size(); month++) {
            clock.setDay(MONTHS.get(month).plusMonths(1).atDay(2).toString());
            turns.accept(2 * month);
            beans.getBean(MonthlyClose.class).run(MONTHS.get(month), new CloseOptions(false, true), listener);
            statements.add(statement(MONTHS.get(month).toString()));
            if (month < MONTHS.size() - 1) {
                turns.accept(2 * month + 1);
            }
        }
        assertThat(ledgerFaults()).isEmpty();
        assertThatTheStatementsHold(statements);
    }

    /** Each was read just after its close. */
    private void assertThatTheStatementsHold(List<List<String>> signedOff) {
        assertThat(MONTHS.stream().map(month -> statement(month.toString())))
                .as("no closed statement changes")
                .containsExactlyElementsOf(signedOff);
        assertThat(signedOff)
                .anyMatch(rows -> !rows.contains("campaigns,0,0"))
                .anyMatch(rows -> !rows.contains("returned,0,0"));
        Long closing = null;
        for (List<String> rows : signedOff) {
            List<Long> points = rows.stream()
                    .map(row -> Long.valueOf(row.split(",", -1)[1]))
                    .toList();
            assertThat(points.get(0)).as("the opening").isEqualTo(requireNonNullElse(closing, points.get(0)));
            closing = points.get(points.size() - 1);
            assertThat(points.subList(0, points.size() - 1).stream()
                            .mapToLong(Long::longValue)
                            .sum())
                    .as("%s", rows)
                    .isEqualTo(closing);
        }
        long since = jdbc.sql("SELECT IFNULL(SUM(points), 0) FROM ledger_entry WHERE booked_on = ?")
                .param(today())
                .query(Long.class)
                .single();
        assertThat(closing + since)
                .as("the last closing, with the open month's movements")
                .isEqualTo(beans.getBean(LedgerCheck.class).run().points());
        assertThat(jdbc.sql("SELECT SUM(points) FROM campaign_cost")
                        .query(Long.class)
                        .single())
                .isEqualTo(jdbc.sql("SELECT SUM(bonus) FROM score")
                        .query(Long.class)
                        .single());
    }

    private void correct(RandomBase.Mistakes some) {
        if (!some.corrections().isEmpty()) {
            force(some.corrections());
        }
        if (!some.removals().isEmpty()) {
            remove(some.removals());
        }
    }

    /** A contract that a mistake is about is not ended here, since billing's new value would rightly overrule that. */
    private void drawPortalChange(int number) {
        Contract contract = base.pick(everybody().contracts());
        LocalDate day = base.pick(RandomBase.MONTHS.days());
        PortalChangeWriter writer = beans.getBean(PortalChangeWriter.class);
        ContractChanges changes = new ContractChanges(contract);
        if (number % 2 == 0) {
            portalChanges.add(() -> writer.apply(changes.suspend(day, day.plusDays(20L + 10L * number))));
        } else if (!base.hasMistakeIn("contracts", contract.id().value())) {
            portalChanges.add(() -> changes.end(day).forEach(writer::apply));
        }
    }

    /** An event is drawn on the right facts, and later stands whether or not the mistaken account could afford it. */
    private Optional<Runnable> drawEvent() {
        Unit unit = base.pick(everybody().units());
        String id = unit.id().customerId().value();
        long balance = beans.getBean(Ledger.class).pointsOf(accountOf(unit.id()), today());
        long points = 1L + base.number((int) Math.max(1, balance));
        boolean plain = !base.mistakenlyJoined.contains(id);
        String reference = References.next('P');
        int kind = base.number(10);
        if (kind < 5 && balance > 0) {
            done.add("purchase");
            if (plain && kind < 3) {
                returnable.add(new Sale(reference, points));
                return Optional.of(
                        () -> book(unit.id(), Purchase.atTill(points, new PartnerId("shop"), "Minta Bolt"), reference));
            }
            // Such a purchase may also be for more than there is, which leaves a debt.
            long price = points + (kind == 4 ? 150 : 0);
            return Optional.of(() -> book(
                    unit.id(),
                    new Purchase(RedemptionType.BILL_CREDIT, price, Phrase.text("Credit"), null, null),
                    reference));
        }
        if (kind < 7 && !returnable.isEmpty()) {
            done.add("return");
            Sale sale = returnable.remove(base.number(returnable.size()));
            long back = 1L + base.number((int) sale.points());
            return Optional.of(() -> takeBack(sale, back));
        }
        if (kind == 7 || kind == 8) {
            done.add("adjustment");
            long change = kind == 7 && balance > 0 ? -points : 90;
            return Optional.of(() -> locked(() ->
                    beans.getBean(Ledger.class).adjust(accountOf(unit.id()), unit.id(), change, today(), reference)));
        }
        String other = base.pick(base.ids);
        if (kind == 9
                && plain
                && !base.mistakenlyJoined.contains(other)
                && !other.equals(id)
                && !base.isNamedInTruth(id)
                && !unit.customer().isUnified()) {
            done.add("unification");
            return Optional.of(() -> unifyInPortal(id, other));
        }
        return Optional.empty();
    }

    private void unifyInPortal(String id, String other) {
        givePassword(other);
        unify(signedIn(id), other);
    }

    private void book(UnitId unit, Purchase purchase, String reference) {
        locked(() -> ReflectionTestUtils.invokeMethod(
                beans.getBean("purchaseRecorder"),
                "book",
                accountOf(unit),
                unit.customerId(),
                purchase,
                reference,
                today()));
    }

    private void locked(Runnable work) {
        beans.getBean(TransactionRunner.class).run(work);
    }

    private LocalDate today() {
        return beans.getBean(Today.class).date();
    }

    private Account accountOf(UnitId unit) {
        return beans.getBean(PortfolioLoader.class)
                .householdOf(unit.customerId())
                .accountOf(unit);
    }

    private Portfolio everybody() {
        return beans.getBean(PortfolioLoader.class).of(Fixtures.ids(base.ids.toArray(String[]::new)));
    }

    /** Returns the members export, every level that was ever held, every score, and each account's points by last day. */
    private List<String> state() {
        Portfolio all = everybody();
        Lots lots = beans.getBean(Ledger.class).lotsOf(all.customerIds());
        return Stream.of(
                        members().stream(),
                        jdbc.sql("SELECT * FROM level_spell").query().listOfRows().stream(),
                        jdbc
                                .sql(
                                        "SELECT month, customer_id, contract_id, score, bonus, outcome, years, incoming_minutes, net_amount, premium_plans, medium_plans FROM score WHERE score + bonus > 0")
                                .query()
                                .listOfRows()
                                .stream(),
                        all.accounts().stream()
                                .map(account -> account.lead().id().key() + " " + lots.balance(account, today())))
                .flatMap(rows -> rows.map(String::valueOf))
                .toList();
    }
}
