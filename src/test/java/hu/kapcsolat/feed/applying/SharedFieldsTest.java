package hu.kapcsolat.feed.applying;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.customer.directory.PortalChangeWriter;
import hu.kapcsolat.customer.household.Registration;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.feed.staging.FeedRegistry;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.support.BundleFeeds;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.ServiceDeskTest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every field that both billing and the portal can write. Anna has a Magenta1 and a calling group, and today is 10 December 2026. */
class SharedFieldsTest extends ServiceDeskTest {

    private static final String GROUP = "/bundles/change?bundle=g&action=";

    /** Billing's one row of each feed that the portal is about to change. */
    private static final Map<FeedType, String> FED = Map.of(
            FeedType.CUSTOMERS, "customer_id,email,address\n100000001,fed@example.org,Régi utca 1.",
            FeedType.CONTRACTS, "contract_id,ended_on,settings\nm,2030-01-01,marketing",
            FeedType.PLANS,
                    "contract_id,since,plan,options,monthly_fee,term_discount,term_ends_on\nm,2026-12-10,Mobil M 2017,Net 1,8000,500,2027-03-31",
            FeedType.HOLDS, "contract_id,kind,from,until,reason\ntv,suspended,2026-12-01,2027-02-28,",
            FeedType.REGISTRATIONS,
                    "customer_id,with_customer_id,declared_on,card_address,same_person\n100000001,200000001,2026-12-20,Régi utca 1.,no",
            FeedType.BUNDLES,
                    "bundle_id,customer_id,offer,ordered_on,contract_ids,ended_on,sponsors\ng,100000001,family,2016-06-01,n1|n2|n3,,n3:n1",
            FeedType.OFFERS,
                    "offer_id,name_hu,name_en,points,from,until,description_hu,description_en,picture,lowest_level,stock,per_account,service,delivery\n"
                            + "mug,Bögre,Mug,80,2026-12-01,2027-12-01,Fehér,White,a.png,gold,10,1,mobile,");

    @BeforeEach
    void billingHasSentEverything() {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, "")
                .add("customers", BEA + ",individual,Próba Bea,1980-01-01")
                .add(
                        "contracts",
                        "n1," + ANNA + ",mobile,2012-01-01,,,,06300000001",
                        "n2," + ANNA + ",mobile,2012-01-01,,,,06300000002",
                        "n3," + ANNA + ",prepaid,2012-01-01,,,,06300000003")
                .add("prices", "mobile,Mobil S 2017,2020-01-01,3100"));
        load(
                ImportOptions.FORCED,
                FED.entrySet().stream()
                        .map(feed -> file(feed.getKey(), feed.getValue()))
                        .toArray(Path[]::new));
    }

    /** Each has its feed and column, the portal's value, and billing's new one. */
    static Stream<String> fields() {
        return """
                CUSTOMERS email portal@example.org new@example.org
                CUSTOMERS address Portál Új
                CONTRACTS ended_on 2027-01-31 2029-01-01
                CONTRACTS settings barring-1|marketing barring-2|marketing
                PLANS plan Kicsi Nagy
                PLANS options Net2 Net3
                PLANS monthly_fee 3100.00 9900.00
                PLANS term_discount 0.00 700.00
                PLANS term_ends_on 2027-05-31 2027-04-30
                HOLDS until 2026-12-10 2027-01-31
                HOLDS reason requested debt
                REGISTRATIONS declared_on 2026-12-10 2026-12-15
                REGISTRATIONS card_address Portál Új
                BUNDLES contract_ids n1|n3 n1|n3|m
                BUNDLES ended_on 2026-12-31 2027-06-30
                BUNDLES sponsors n3:m n3:n2
                OFFERS name_hu Pohár Korsó
                OFFERS name_en Glass Jug
                OFFERS points 70 90
                OFFERS from 2026-12-02 2026-12-03
                OFFERS until 2027-01-01 2027-02-01
                OFFERS description_hu Kék Zöld
                OFFERS description_en Blue Green
                OFFERS picture b.png c.png
                OFFERS lowest_level platinum -
                OFFERS stock 5 20
                OFFERS per_account 2 3
                OFFERS service tv phone
                OFFERS delivery code post""".lines();
    }

    @Test
    void theFieldsBelowAreAllThereAre() {
        Stream<String> shared = FeedType.stored().stream()
                .flatMap(type ->
                        layout(type).with(FeedColumn.Role.SHARED).stream().map(column -> type + " " + column.name()));

        assertThat(Stream.concat(
                        fields().map(field -> field.replaceFirst("( \\S+){2}$", "")),
                        Stream.of("REGISTRATIONS same_person")))
                .containsExactlyInAnyOrderElementsOf(shared.toList());
    }

    @ParameterizedTest
    @MethodSource("fields")
    void thePortalsValueOutlastsTheSameFeedYieldsToANewValueAndComesBackWithItsUndo(String field) {
        String[] parts = field.split(" ", -1);
        FeedType type = FeedType.valueOf(parts[0]);
        String fedNow = parts[3].equals("-") ? "" : parts[3];
        change(type, parts[1], parts[2]);

        resend(type);
        assertThat(said).anyMatch(line -> line.startsWith(type.code() + ": 1 row (0 new, 0 changed, 1 unchanged)"));
        assertThat(stored(type, parts[1])).isEqualTo(parts[2]);

        send(type, parts[1], fedNow);
        assertThat(stored(type, parts[1])).isEqualTo(fedNow);

        undo();
        assertThat(stored(type, parts[1])).isEqualTo(parts[2]);
        resend(type);
        assertThat(stored(type, parts[1]))
                .as("billing's earlier value is the last one again")
                .isEqualTo(parts[2]);
    }

    @ParameterizedTest
    @MethodSource("fields")
    void aChangeMadeAfterAnImportOutlastsItsUndo(String field) {
        String[] parts = field.split(" ", -1);
        FeedType type = FeedType.valueOf(parts[0]);
        send(type, parts[1], parts[3].equals("-") ? "" : parts[3]);
        change(type, parts[1], parts[2]);

        undo();
        resend(type);

        assertThat(stored(type, parts[1])).isEqualTo(parts[2]);
    }

    @Test
    void aFileThatLacksTheColumnIsNoNewValueNowOrLater() {
        change(FeedType.CUSTOMERS, "email", "portal@example.org");
        load(Feeds.file("customers.csv", "customer_id,name\n" + ANNA + ",Új Név\n"));
        resend(FeedType.CUSTOMERS);

        assertThat(stored(FeedType.CUSTOMERS, "email")).isEqualTo("portal@example.org");
    }

    @Test
    void aResumedLineIsNotSuspendedAgainByTheSameFile() {
        file("tv/resumption", "last_day", "2026-12-10");
        resend(FeedType.HOLDS);

        assertThat(discounts("2027-01")).anyMatch(row -> row.startsWith("2027-01,tv,6000.00,"));
    }

    @Test
    void aSuspensionThatWasCalledOffComesBackOnlyChanged() {
        Feeds planned = new Feeds().add("holds", "tel,suspended,2027-01-01,2027-01-31");
        load(planned);
        file("tel/resumption");

        force(planned);
        assertThat(holdsOf("tel")).isEmpty();
        load(new Feeds().add("holds", "tel,suspended,2027-01-01,2027-02-28"));
        assertThat(holdsOf("tel")).containsExactly("2027-02-28");
        undo();
        force(planned);
        assertThat(holdsOf("tel")).isEmpty();
    }

    @Test
    void aPlanMoveOutlastsTheRowOfItsOwnDayAndTheOldPlansPriceThatWasSentAhead() {
        Feeds ahead = new Feeds().add("plans", "m,2027-01-01,Mobil M 2017,9900", "m,2027-06-01,Mobil L 2017,12000");
        load(ahead);
        take(file("m/plan", "plan", "Mobil S 2017"), "resolve");
        resend(FeedType.PLANS);
        force(ahead);
        load(new Feeds().add("plans", "m,2027-01-01,Mobil M 2017,9950"));

        assertThat(stored(FeedType.PLANS, "plan")).isEqualTo("Mobil S 2017");
        assertThat(discounts("2027-01")).anyMatch(row -> row.startsWith("2027-01,m,3100.00,"));
        assertThat(discounts("2027-06"))
                .as("another plan is billing's own decision")
                .anyMatch(row -> row.startsWith("2027-06,m,12000.00,"));

        load(new Feeds().add("plans", "m,2027-01-01,Mobil L 2017,9950"));
        assertThat(discounts("2027-01")).anyMatch(row -> row.startsWith("2027-01,m,9950.00,"));
    }

    @Test
    void aGroupsMembersOutlastTheSameListAndComeBackWithTheUndoOfANewOne() {
        signedIn(ANNA).confirm(GROUP + "REMOVE&contract=n2");
        resend(FeedType.BUNDLES);
        assertThat(members("g")).containsExactly("n1", "n3");

        send(FeedType.BUNDLES, "contract_ids", "n1|n3|m");
        assertThat(members("g")).containsExactly("m", "n1", "n3");
        undo();
        assertThat(members("g")).containsExactly("n1", "n3");
    }

    @Test
    void whatStaffDecidedAboutARegistrationOutlastsTheSameFile() {
        RegistrationRepository registrations = beans.getBean(RegistrationRepository.class);
        Registration pair = registrations.findWaiting(1).get(0).registration();
        registrations.confirm(pair);
        resend(FeedType.REGISTRATIONS);
        send(FeedType.REGISTRATIONS, "card_address", "Új");
        undo();
        assertThat(registrations.countWaiting()).isZero();

        registrations.delete(pair);
        resend(FeedType.REGISTRATIONS);
        assertThat(registrations.findAll(Fixtures.ids(BEA))).isEmpty();
        send(FeedType.REGISTRATIONS, "same_person", "yes");
        assertThat(registrations.findAll(Fixtures.ids(BEA))).hasSize(1);
        undo();
        resend(FeedType.REGISTRATIONS);
        assertThat(registrations.findAll(Fixtures.ids(BEA))).isEmpty();
    }

    private void change(FeedType type, String column, String value) {
        beans.getBean(PortalChangeWriter.class)
                .apply(PortalChange.to(type.table(), null, key(type).toArray()).set(storedName(type, column), value));
    }

    private void resend(FeedType type) {
        said.clear();
        load(ImportOptions.FORCED, file(type, FED.get(type)));
    }

    private void send(FeedType type, String column, String value) {
        List<String> lines = FED.get(type).lines().toList();
        String[] cells = lines.get(1).split(",", -1);
        cells[List.of(lines.get(0).split(",", -1)).indexOf(column)] = value;
        load(file(type, lines.get(0) + "\n" + String.join(",", cells)));
    }

    private String stored(FeedType type, String column) {
        return jdbc.sql("SELECT IFNULL(%s, '') FROM %s WHERE %s"
                        .formatted(
                                storedName(type, column),
                                type.table(),
                                StagingRepository.each(layout(type).keys(), "# = ?", " AND ")))
                .params(key(type))
                .query(String.class)
                .single();
    }

    private List<String> key(FeedType type) {
        return List.of(FED.get(type).lines().toList().get(1).split(",", -1))
                .subList(0, layout(type).keys().size());
    }

    private String storedName(FeedType type, String column) {
        return layout(type).columns().stream()
                .filter(one -> one.name().equals(column))
                .findFirst()
                .orElseThrow()
                .stored();
    }

    private FeedLayout layout(FeedType type) {
        return beans.getBean(FeedRegistry.class).of(type).layout();
    }

    private List<String> holdsOf(String contract) {
        return jdbc.sql("SELECT last_day FROM hold WHERE contract_id = ?")
                .param(contract)
                .query(String.class)
                .list();
    }

    private List<String> members(String bundle) {
        return jdbc.sql("SELECT contract_id FROM bundle_member WHERE bundle_id = ? AND last_day IS NULL ORDER BY 1")
                .param(bundle)
                .query(String.class)
                .list();
    }

    private static Path file(FeedType type, String content) {
        return Feeds.file(type.code() + ".csv", content + "\n");
    }
}
