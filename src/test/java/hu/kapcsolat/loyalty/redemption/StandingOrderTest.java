package hu.kapcsolat.loyalty.redemption;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.daily.DailyRound;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.loyalty.standing.StandingOrderState;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Threads;
import hu.kapcsolat.support.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.StringUtils;

class StandingOrderTest extends SpendingTest {
    private static final LocalDate LAST_DAY = LocalDate.of(2026, 12, 31);

    @Test
    void itIsOfferedBesideTheWarningPlacedWithThePinAndStoppedWithOneTap() {
        startWith(expiringInDecember(new Feeds(), ANNA, 400));
        withPin(ANNA);
        Visitor anna = signedIn(ANNA);
        String page = StandingOrderService.pageOf(accountCard(ANNA));
        assertThat(anna.get("/points").page().select("#expiry a").eachAttr("href"))
                .contains(page);
        assertThat(Stream.of("/", "/rewards"))
                .allMatch(path ->
                        anna.get(path).page().select("main a").eachAttr("href").contains(page));
        beans.getBean(DailyRound.class).run();
        assertThat(mail().get(0).body()).contains("A standing order, under Rewards");

        assertThat(anna.post(page, "secret", "111").status()).isEqualTo(422);
        assertThat(anna.get(anna.post(page, "secret", PIN).location()).text()).contains("In force");
        assertThat(anna.get(anna.post(page + "/stop").location()).text()).contains("The standing order is stopped");

        carryOutOn(LAST_DAY);
        assertThat(balance(ANNA, "s" + ANNA)).isEqualTo(1400);
    }

    @Test
    void placingAndStoppingAreEachToldAndRecordedOnce() {
        startWith(expiringInDecember(new Feeds(), ANNA, 400));
        Visitor anna = signedIn(ANNA);
        place(ANNA);
        String stop = StandingOrderService.pageOf(accountCard(ANNA)) + "/stop";

        anna.post(stop);
        assertThat(mail().get(0).body()).contains("is stopped");
        anna.post(stop);

        assertThat(mail())
                .filteredOn(letter -> letter.subject().equals("Standing order"))
                .map(letter -> letter.body().contains("is stopped"))
                .containsExactly(true, false);
        assertThat(jdbc.sql("SELECT detail FROM audit_event WHERE action = 'standing_order_set' ORDER BY id")
                        .query(String.class)
                        .list())
                .containsExactly("on", "off");
    }

    @ParameterizedTest
    @CsvSource({"2026-12-26, 1400", "2026-12-27, 1000", "2026-12-31, 1000"})
    void onlyWhatIsOnItsLastFiveDaysIsTurned(LocalDate day, int left) {
        startWith(expiringInDecember(new Feeds(), ANNA, 400));
        place(ANNA);

        carryOutOn(day);

        assertThat(balance(ANNA, "s" + ANNA)).isEqualTo(left);
        assertThat(mail())
                .filteredOn(letter -> letter.body().contains("elévült volna"))
                .hasSize(left == 1000 ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatWasMissedWhileThePortalWasDownIsDoneLateByThePortalOrTheClose(boolean portalFirst) {
        startWith(expiringInDecember(new Feeds(), ANNA, 3000).charges("s" + ANNA, "2026-12", "2026-12", 0));
        place(ANNA);
        jdbc.sql("UPDATE card SET expires = '2026-11-01'").update();
        clock.setDay("2027-01-04");

        if (portalFirst) {
            beans.getBean(StandingOrderJob.class).carryOutAll();
            assertThat(turned(ANNA)).isEqualTo(3000);
        }
        close("2026-12");
        beans.getBean(StandingOrderJob.class).carryOutAll();
        List<String> booked = ledger();
        repair(ANNA, false);

        assertThat(turned(ANNA)).isEqualTo(3000);
        assertThat(ledger()).isEqualTo(booked).noneMatch(entry -> entry.contains("expiry"));
        assertThat(balance(ANNA, "s" + ANNA)).isEqualTo(1000);
    }

    @ParameterizedTest
    @CsvSource({"2026-12-10, 2026-12-28, 400", "2026-12-10, 2026-12-27, 0", "2027-01-02, 2027-02-01, 0"})
    void onlyWhatItWouldHaveDoneIsDoneLate(String placedOn, String inDebtFrom, int turned) {
        startWith(expiringInDecember(new Feeds(), ANNA, 400).add("holds", "s" + ANNA + ",overdue," + inDebtFrom));
        clock.setDay(placedOn);
        place(ANNA);

        carryOutOn(LocalDate.of(2027, 1, 4));

        assertThat(turned(ANNA)).isEqualTo(turned);
    }

    @Test
    void anOrderPlacedOnTheLastEveningIsCarriedOutAtOnce() {
        startWith(expiringInDecember(new Feeds(), ANNA, 400));
        clock.setDay("2026-12-31");

        place(ANNA);

        assertThat(turned(ANNA)).isEqualTo(400);
    }

    @Test
    void theCataloguesSwitchStopsOrdersThatWerePlacedBefore(@TempDir Path catalogue) throws IOException {
        startWith(expiringInDecember(new Feeds(), ANNA, 400));
        place(ANNA);
        String terms = new ClassPathResource("catalogue/programme.yml").getContentAsString(UTF_8);
        Files.writeString(
                catalogue.resolve("programme.yml"), terms.replace("standing-orders: true", "standing-orders: false"));
        BeanFactory switchedOff = node(Fixtures.files(catalogue));
        clock.setDay("2026-12-31");

        switchedOff.getBean(StandingOrderJob.class).carryOutAll();

        assertThat(switchedOff
                        .getBean(StandingLoader.class)
                        .of(new CustomerId(ANNA))
                        .accounts()
                        .get(0)
                        .standingOrder())
                .isEqualTo(StandingOrderState.UNAVAILABLE);
        assertThat(turned(ANNA)).isZero();
    }

    /** Each day has newly started nodes, which run at once and beside the subscribers' own purchases. On some days none is up. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anAccountThatCanSpendLosesNothingAndIsNeverChargedTwice(long seed) throws Exception {
        Random random = new Random(seed);
        List<String> ids = IntStream.range(0, 8).mapToObj(n -> "30000000" + n).toList();
        Map<String, Integer> expiring = new HashMap<>();
        Map<String, LocalDate> indebtedUntil = new HashMap<>();
        Feeds feeds = new Feeds();
        for (String id : ids) {
            expiring.put(id, 1 + random.nextInt(500));
            expiringInDecember(feeds, id, expiring.get(id));
            if (random.nextBoolean()) {
                indebtedUntil.put(id, LAST_DAY.plusDays(random.nextInt(6) - 4));
                feeds.add("holds", "s" + id + ",overdue,2026-12-20," + indebtedUntil.get(id));
            }
        }
        load(feeds);
        ids.forEach(this::place);
        Map<String, Long> spent = new ConcurrentHashMap<>();

        for (LocalDate day :
                LAST_DAY.minusDays(7).datesUntil(LAST_DAY.plusDays(1)).toList()) {
            clock.setDay(day.toString());
            List<Callable<Object>> work = new ArrayList<>();
            for (int nodes = random.nextInt(3) + (day.equals(LAST_DAY) ? 2 : 0); nodes > 0; nodes--) {
                work.add(Executors.callable(node(Fixtures.FILES).getBean(StandingOrderJob.class)::carryOutAll));
            }
            String buyer = ids.get(random.nextInt(ids.size()));
            long price = 1L + random.nextInt(100);
            work.add(() -> spent.merge(
                    buyer, spend(buyer, price) instanceof RedemptionResult.Completed ? price : 0, Long::sum));
            Threads.atOnce(work);
        }

        clock.setDay("2027-01-01");
        for (String id : ids) {
            boolean couldSpend = indebtedUntil.getOrDefault(id, LocalDate.MIN).isBefore(LAST_DAY);
            long lost = 1000 + expiring.get(id) - turned(id) - spent.getOrDefault(id, 0L) - balance(id, "s" + id);
            assertThat(turned(id)).as(id).isBetween(0L, (long) expiring.get(id));
            if (couldSpend) {
                assertThat(lost).as(id).isZero();
            } else {
                assertThat(turned(id)).as(id).isZero();
            }
        }
        assertThat(jdbc.sql("SELECT COUNT(*) FROM redemption WHERE partner_id IS NULL GROUP BY customer_id")
                        .query(Integer.class)
                        .list())
                .containsOnly(1);
        assertThat(ledgerFaults()).isEmpty();
    }

    /** The customer also has 1,000 points that last much longer. */
    private static Feeds expiringInDecember(Feeds feeds, String id, int points) {
        return feeds.person(id).goldSim("s" + id, id, 1000).add("points", id + ",s" + id + ",2024-12-01," + points);
    }

    private BeanFactory node(CatalogueReader files) {
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory(beans);
        factory.registerSingleton("catalogueReader", files);
        Stream.of(StandingLoader.class, StandingOrderService.class, StandingOrderJob.class)
                .forEach(type -> factory.registerSingleton(
                        StringUtils.uncapitalize(type.getSimpleName()), factory.createBean(type)));
        return factory;
    }

    private void place(String id) {
        beans.getBean(StandingOrderService.class).place(new CustomerId(id), accountCard(id));
    }

    private void carryOutOn(LocalDate day) {
        clock.setDay(day.toString());
        beans.getBean(StandingOrderJob.class).carryOutAll();
    }

    private long turned(String id) {
        return jdbc.sql("SELECT IFNULL(SUM(points), 0) FROM redemption WHERE customer_id = ? AND partner_id IS NULL")
                .param(id)
                .query(Long.class)
                .single();
    }
}
