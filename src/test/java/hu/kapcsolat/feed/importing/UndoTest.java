package hu.kapcsolat.feed.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.history.ImportRunRepository;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.support.BundleFeeds;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.SpendingTest;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Anna has a Magenta1 and has changed things in the portal. Bea has a Gold SIM that no close has touched, and a calling
 * group.
 */
class UndoTest extends SpendingTest {
    @BeforeEach
    void aBaseWithOneClosedMonth() {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA, ANNA_TOO, BEA), ANNA, "")
                .sim("t", ANNA_TOO)
                .add("levels", ANNA + ",m,gold,2026-01-01", ANNA_TOO + ",t,gold,2026-01-01")
                .add("registrations", ANNA + "," + ANNA_TOO + ",2026-01-01")
                .charges("m", "2026-10", "2026-11", 5000)
                .add("invoices", "X,m,2026-10,500")
                .add("holds", "tel,overdue,2026-03-01,2026-03-05")
                .add("calls", "2026-10,m,2026-10-03 10:00:00,1234,60,50")
                .add("prices", "tv,IPTV Alap,2026-01-01,2000")
                .add("offers", "mug,Bögre,,80,2026-12-01"));
        close("2026-10");
        load(new Feeds()
                .add(
                        "contracts",
                        "b," + BEA + ",mobile,2012-01-01,,,,06300000001",
                        "c," + BEA + ",mobile,2012-01-01,,,,06300000002",
                        "d," + BEA + ",mobile,2012-01-01,,,,06300000003")
                .add("bundles", "g," + BEA + ",family,2016-01-01,b|c")
                .add("levels", BEA + ",b,platinum,2026-01-01")
                .add("points", BEA + ",b,2026-01-01,700"));
        repair();
        CustomerRepository customers = beans.getBean(CustomerRepository.class);
        customers.setEmail(new CustomerId(ANNA), "portal@example.org");
        customers.setAddress(new CustomerId(ANNA), "Új utca 2.");
        beans.getBean(RegistrationRepository.class).setCardAddress(Fixtures.ids(ANNA), "Új utca 2.");
        staff(StaffRole.ADMINISTRATOR)
                .post(
                        "/staff/admin/offers/edit",
                        "id",
                        "mug",
                        "name_hu",
                        "Bögre",
                        "points",
                        "70",
                        "first_day",
                        "2026-12-01");
        // A session's bytes cannot be compared.
        jdbc.sql("DELETE FROM session").update();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            customers     ; 100000001,business,"Más ""Név"" \\ Kft.",,other@example.org,yes ; 300000001,individual,Új
            contracts     ; m,100000001,mobile,2013-01-01,2026-09-30          ; n,100000001,tv,2020-01-01,,m
            contracts     ; c,200000001,mobile,2012-01-01,,,,06300000009      ; n,200000001,mobile,,,b
            plans         ; net,2012-01-01,Otthoni Internet 250,9000,Moziklub ; tv,2026-05-01,IPTV Alap,1
            charges       ; 2026-10,m,9000                                    ; 2026-10,net,9000
            invoices      ; X,m,2026-11,700                                   ; Y,m,2026-10,900
            holds         ; tel,overdue,2026-03-01                            ; m,suspended,2026-06-01
            calls         ; 2026-10,m,2026-10-03 10:00:00,1234,61,99          ; 2026-10,m,2026-10-04 10:00:00,1234,5,0
            prices        ; tv,IPTV Alap,2026-01-01,2100                      ; tv,IPTV Alap,2027-01-01,2500
            registrations ; 100000001,,2026-11-20                             ; 100000001,200000001,2026-01-01
            bundles       ; g,200000001,family,2016-01-01,b|d                 ; h,100000002,family,2016-01-01,t|c
            bundles       ; b,100000001,magenta1,2018-07-02,tv|net,2026-01-01 ; h,100000002,family,2016-01-01,t
            levels        ; 200000001,b,gold,2026-02-01,9000000000000001      ; 200000001,c,platinum,2026-01-01
            points        ; 200000001,b,2026-01-01,9                          ; 200000001,c,2026-01-01,50
            offers        ; mug,Pohár,,90,2026-12-02                          ; pen,Toll,,5,2026-01-01
            """)
    void anImportFollowedByAnUndoRestoresEverything(String feed, String changed, String added) {
        Map<String, Object> before = state();

        load(new Feeds().add(feed, changed, added));
        assertThat(state()).isNotEqualTo(before);
        undo();

        assertThat(state()).isEqualTo(before);
        assertThat(ledgerFaults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "contracts;d",
                "plans;net,2012-01-01",
                "charges;2026-10,m",
                "invoices;X,m",
                "calls;2026-10,m,2026-10-03 10:00:00,1234",
                "prices;tv,IPTV Alap,2026-01-01",
                "holds;tel,overdue,2026-03-01",
                "registrations;100000001,100000002",
                "bundles;g",
                "levels;200000001,b",
                "points;200000001,b,2026-01-01",
                "offers;mug"
            })
    void soDoesARemovalFollowedByAnUndo(String feed, String key) {
        Map<String, Object> before = state();

        remove(new Feeds().add(feed, key));
        assertThat(state()).isNotEqualTo(before);
        undo();

        assertThat(state()).isEqualTo(before);
        assertThat(ledgerFaults()).isEmpty();
    }

    @Test
    void aPostalAddressFromThePortalComesBackWithTheCardsThatFollowedIt() {
        Map<String, Object> before = state();

        load(Feeds.file("customers.csv", "customer_id,address\n" + ANNA + ",Rossz utca 1.\n"));
        undo();

        assertThat(state()).isEqualTo(before);
    }

    @Test
    void aWholeNewCustomerGoesAndTheCardNumberIsFreeAgain() {
        List<String> before = ledger();
        String other = "300000001";
        load(BundleFeeds.magenta1(new Feeds().person(other), other, "x")
                .add("levels", other + ",xm,gold,2026-01-01,9000000000000001")
                .add("points", other + ",xm,2026-01-01,50")
                .charges("xm", "2026-11", "2026-11", 1));

        undo();

        assertThat(beans.getBean(CustomerRepository.class).find(new CustomerId(other)))
                .isEmpty();
        assertThat(ledger()).isEqualTo(before);
        assertThat(ledgerFaults()).isEmpty();
        load(new Feeds().add("levels", BEA + ",c,gold,2026-01-01,9000000000000001"));
    }

    @Test
    void openingPointsAreTakenBackByAFurtherEntry() {
        load(new Feeds().add("points", BEA + ",c,2026-02-01,50"));

        undo();

        assertThat(ledger())
                .filteredOn(row -> row.contains(",c,"))
                .map(row -> row.split(",", -1)[5])
                .containsExactly("50", "-50");
    }

    @Test
    void aChangeMadeInThePortalSinceStays() {
        load(new Feeds().add("customers", ANNA + ",individual,Minta Anna,1970-01-01,wrong@example.org"));
        beans.getBean(CustomerRepository.class).setEmail(new CustomerId(ANNA), "later@example.org");

        undo();

        assertThat(beans.getBean(CustomerRepository.class)
                        .get(new CustomerId(ANNA))
                        .email())
                .isEqualTo("later@example.org");
    }

    @Test
    void onlyTheLatestImportThatChangedAnythingCanBeUndoneAndOnlyOnce() {
        Feeds hold = new Feeds().add("holds", "m,overdue,2026-12-01");
        load(hold);
        load(hold);
        assertThatThrownBy(() -> load(new Feeds().add("holds", "x,overdue,2026-12-01")))
                .isInstanceOf(RefusalException.class);

        undo();

        assertThat(member(ANNA, "m")).startsWith("gold,premium,yes");
        assertThatThrownBy(this::undo).hasMessageContaining("is undone already");
        assertThat(beans.getBean(ImportRunRepository.class).findLatest(4))
                .map(run -> run.kind() + " " + run.state() + " " + run.changedRows())
                .containsExactly("UNDO DONE 1", "IMPORT REFUSED 0", "IMPORT DONE 0", "IMPORT UNDONE 1");
    }

    @Test
    void anImportThatOthersHaveBuiltOnStays() {
        load(new Feeds().sim("n", ANNA).charges("n", "2026-11", "2026-11", 5000));
        close("2026-11");
        var before = everyRow();

        assertThatThrownBy(this::undo).hasMessageContainingAll("contracts: n has scores", "nothing was undone");
        assertThat(everyRow()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            customers ; 100000001              ; 100000001 is still named in contracts
            contracts ; tv                     ; tv is still named in plans
            contracts ; c                      ; c is still named in bundles
            contracts ; b                      ; b is still named in points
            contracts ; t                      ; t has scores, points or requests
            """)
    void aRowThatOthersDependOnIsNotRemoved(String feed, String key, String cause) {
        var before = everyRow();

        assertThatThrownBy(() -> remove(new Feeds().add(feed, key).add("holds", "tel,overdue,2026-03-01")))
                .hasMessageContainingAll(feed + ".csv, line 2", cause);
        assertThat(everyRow()).isEqualTo(before);
    }

    @Test
    void rowsGoTogetherWithThoseThatNameThemAndAnUnknownKeyIsNamed() {
        remove(new Feeds()
                .add("customers", BEA)
                .add("contracts", "b", "c", "d", "never")
                .add("bundles", "g")
                .add("levels", BEA + ",b")
                .add("points", BEA + ",b,2026-01-01"));

        assertThat(members()).noneMatch(row -> row.startsWith(BEA));
        assertThat(notices()).last().asString().contains("line 5: no row has the key never");
    }

    /** The ledger is append-only, so it is compared by what each unit's entries come to. */
    private Map<String, Object> state() {
        Map<String, Object> state = new TreeMap<>(everyRow());
        state.keySet()
                .retainAll(Stream.concat(
                                FeedType.stored().stream().map(FeedType::table),
                                Stream.of("bundle_member", "fed_row", "former_value", "level_spell", "card_order"))
                        .toList());
        state.replaceAll((table, rows) -> rows.toString());
        state.put("members", members());
        state.put(
                "discounts",
                Stream.of("2018-07", "2026-10", "2026-12", "2027-01")
                        .map(this::discounts)
                        .toList());
        state.put(
                "cards",
                jdbc.sql("SELECT card_number, kind, expires FROM card WHERE stopped_on IS NULL")
                        .query()
                        .listOfRows());
        state.put(
                "ledger",
                jdbc.sql(
                                "SELECT customer_id, contract_id, SUM(points) FROM ledger_entry GROUP BY 1, 2 HAVING SUM(points) <> 0")
                        .query()
                        .listOfRows());
        return state;
    }

    @Test
    void theLongestTextComesBackWhole() {
        String description = "ő".repeat(2000);
        load(new Feeds().add("offers", "film,Film,,300,2026-12-01,,,,,," + description));
        load(new Feeds().add("offers", "film,Film,,300,2026-12-01"));

        undo();

        assertThat(jdbc.sql("SELECT description_hu FROM reward_offer WHERE offer_id = 'film'")
                        .query(String.class)
                        .single())
                .isEqualTo(description);
    }
}
