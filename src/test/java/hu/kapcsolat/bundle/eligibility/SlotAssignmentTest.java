package hu.kapcsolat.bundle.eligibility;

import static hu.kapcsolat.support.EditionFixture.LONG_AGO;
import static hu.kapcsolat.support.EditionFixture.TODAY;
import static hu.kapcsolat.support.Fixtures.ID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.support.EditionFixture;
import hu.kapcsolat.support.Fixtures;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which contracts a bundle takes, and whose it is. */
class SlotAssignmentTest {
    private static final String OTHER = "100000002";

    private final EditionFixture magenta1 = EditionFixture.of("Magenta1 1.1", "Otthoni Internet 100");
    private final EditionFixture paletta = EditionFixture.of("Paletta M 100", "NetMánia S");

    @ParameterizedTest
    @CsvSource({
        "Fő utca 1., Nyaraló sor 9., true",
        "Fő utca 1., FŐ UTCA 1, false",
        "Fő utca 1., , false",
        ", Nyaraló sor 9., false"
    })
    void aPhoneIsNoObstacleToTheDuoIfItIsKnownToBeElsewhere(String internetAt, String phoneAt, boolean active) {
        Edition edition = EditionFixture.OFFERS
                .edition("magenta1-duo", Fixtures.day("2018-07-01"))
                .orElseThrow();
        EditionFixture duo = new EditionFixture(edition, "Otthoni Internet 100")
                .change("internet", internet -> internet.installedAt(internetAt));
        duo.namesMembers = false;
        duo.contracts.put(
                "phone", Fixtures.contract("phone", ServiceType.PHONE, LONG_AGO).installedAt(phoneAt));

        assertThat(duo.state() == BundleState.ACTIVE).isEqualTo(active);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ended", "unlisted", "not installed", "without its option"})
    void anOrderThatNamesNothingPassesOverAWorseFit(String fault) {
        EditionFixture home = EditionFixture.of("Magenta1 1.1", "Otthoni Internet 250");
        Plan right = home.contracts.get("tv").build().plans().get(0);
        Fixtures.ContractBuilder worse = Fixtures.contract(
                        "a-tv", ServiceType.TV, fault.equals("not installed") ? null : LONG_AGO)
                .ended(fault.equals("ended") ? "2011-01-01" : null)
                .plan(EditionFixture.plan(
                        LONG_AGO,
                        fault.equals("unlisted") ? "IPTV Alap" : right.name(),
                        fault.equals("without its option") ? List.of() : right.options()));
        Map<String, Fixtures.ContractBuilder> own = new LinkedHashMap<>(home.contracts);
        home.contracts.clear();
        home.contracts.put("a-tv", worse);
        home.contracts.putAll(own);
        home.namesMembers = false;

        assertThat(home.bundle().on(TODAY).assessment().contracts())
                .map(contract -> contract.id().value())
                .contains("tv")
                .doesNotContain("a-tv");
        assertThat(home.state()).isEqualTo(BundleState.ACTIVE);
    }

    @ParameterizedTest
    @CsvSource({"2026-01-01, mobile, ACTIVE", "2026-01-02, mobile, ENDED", "2026-01-01, , ENDED"})
    void palettasMobileMayPassToANewOwnerWithoutAGap(String from, String replaces, BundleState expected) {
        Plan plan = paletta.contracts
                .get("mobile")
                .ended("2025-12-31")
                .build()
                .plans()
                .get(0);
        paletta.contracts.put(
                "next",
                Fixtures.contract("next", ServiceType.MOBILE, from)
                        .of(OTHER)
                        .replacing(replaces)
                        .plan(plan));

        assertThat(paletta.state()).isEqualTo(expected);
    }

    @Test
    void aMobileOfAnIdThatIsNotRegisteredKeepsMagenta1Waiting() {
        magenta1.change("mobile", mobile -> mobile.of(OTHER));

        assertThat(magenta1.bundle().on(TODAY).assessment().unmet())
                .singleElement()
                .matches(Condition::isRegistration);
        assertThat(seenByOther(magenta1)).isEmpty();
    }

    @Test
    void anotherCustomerSeesABundleOnlyWhileTheirContractIsInIt() {
        assertThat(seenByOther(paletta)).isEmpty();
        assertThat(paletta.pricing().bundlesOf(Fixtures.portfolio(Fixtures.individual(ID)), TODAY))
                .hasSize(1);
        assertThat(seenByOther(paletta.change("mobile", mobile -> mobile.of(OTHER))))
                .hasSize(1);
    }

    @Test
    void anOlderOrderThatWakesUpDoesNotPushOutALiveOne() {
        magenta1.registeredOn = magenta1.orderedOn;
        EditionFixture.of("Magenta1 1.1", "Otthoni Internet 100").contracts.forEach((id, draft) -> {
            Contract like = draft.build();
            magenta1.contracts.put(
                    "old-" + id,
                    Fixtures.contract(
                                    "old-" + id,
                                    like.service(),
                                    like.service() == ServiceType.MOBILE ? "2020-01-01" : LONG_AGO)
                            .plan(like.plans().get(0)));
        });
        BundleOrder older = new BundleOrder(
                "a", new CustomerId(ID), "magenta1", magenta1.orderedOn.minusDays(1), null, null, List.of());
        for (String id : List.of("old-tv", "old-internet", "old-phone", "old-mobile")) {
            older = older.withMemberFrom(older.orderedOn(), new ContractId(id), null);
        }
        magenta1.others.add(older);

        assertThat(magenta1.pricing().bundles())
                .map(bundle -> bundle.on(TODAY).state().code())
                .containsExactly("waiting", "active");
    }

    @ParameterizedTest
    @CsvSource({"2018-09-09, WAITING", "2018-09-10, PENDING"})
    void aServiceAwaitsItsInstallationFromTheDayThatItWasOrdered(String day, BundleState expected) {
        assertThat(magenta1.change("phone", phone -> phone.activated(null).ordered("2018-09-10"))
                        .stateOn(day))
                .isEqualTo(expected);
    }

    @Test
    void aPerkComesOnlyWithItsInternetPlan() {
        List<List<Edition.Perk>> perks = Stream.of("Otthoni Internet 100", "Otthoni Internet 250")
                .map(internet -> EditionFixture.of("Magenta1 1.4", internet)
                        .bundle()
                        .on(TODAY)
                        .assessment()
                        .perks())
                .toList();

        assertThat(perks.get(1))
                .containsAll(perks.get(0))
                .hasSize(perks.get(0).size() + 1)
                .anyMatch(perk -> perk.en().startsWith("Moziklub"));
    }

    @Test
    void theMultiServiceStatusCountsKindsFromTheFirstOrder() {
        Pricing pricing =
                magenta1.change("phone", phone -> phone.ended("2020-01-01")).pricing();
        Portfolio own = Fixtures.portfolio(Fixtures.individual(ID));

        assertThat(pricing.multiService().statuses(own, magenta1.orderedOn.minusDays(1)))
                .isEmpty();
        assertThat(pricing.multiService().statuses(own, TODAY)).singleElement().satisfies(status -> {
            assertThat(status.percent()).isEqualTo(20);
            assertThat(status.conditions()).map(Condition::met).containsExactly(true, true, true, false);
        });
    }

    @Test
    void aFeeNamesItsBundleAndItsPlaceInTheOrderAndAnEndedContractHasNone() {
        assertThat(Stream.of(magenta1.fee("tv"), paletta.fee("tv"), paletta.fee("phone")))
                .extracting(fee -> fee.byBundle().keySet(), ContractFee::bundleLast)
                .containsExactly(tuple(Set.of("b"), false), tuple(Set.of("b"), true), tuple(Set.of(), false));
        assertThat(magenta1.change("tv", tv -> tv.ended("2026-10-31"))
                        .pricing()
                        .fees(Fixtures.ids(ID), YearMonth.from(TODAY)))
                .hasSize(3);
    }

    private static List<Bundle> seenByOther(EditionFixture home) {
        return home.pricing().bundlesOf(Fixtures.portfolio(Fixtures.individual(OTHER)), TODAY);
    }

    @Test
    void palettaEndsWhenItsPrepaidNumberGoesPostpaid() {
        paletta.contracts.put(
                "mobile",
                Fixtures.contract("mobile", ServiceType.PREPAID, "2010-01-01")
                        .plan("2010-01-01", "Paletta Domino 100", 1)
                        .ended("2025-12-31"));
        paletta.contracts.put(
                "next",
                Fixtures.contract("next", ServiceType.MOBILE, "2026-01-01")
                        .replacing("mobile")
                        .plan("2026-01-01", "Paletta 100", 1));

        assertThat(Stream.of("2025-12-31", "2026-01-01").map(paletta::stateOn))
                .containsExactly(BundleState.ACTIVE, BundleState.ENDED);
    }

    @ParameterizedTest
    @CsvSource({
        "tv, IPTV Családi+HD, ACTIVE",
        "tv, Sat TV Családi, ENDED",
        "internet, NetMánia S(10M), ACTIVE",
        "internet, Alap (5M), ACTIVE",
        "internet, Optinet Alap, ENDED"
    })
    void palettaEndsWithAChangeOfTechnology(String member, String plan, BundleState expected) {
        assertThat(EditionFixture.of("Paletta M 100", "DSL Alap")
                        .move(member, "2026-11-11", plan)
                        .state())
                .isEqualTo(expected);
    }

    @Test
    void aBundleThatNeverStartedLeavesNothingChargeable() {
        magenta1.registeredOn = null;
        Pricing cancelled = magenta1.pricing()
                .withChangedFacts(facts -> facts.with(facts.orders().get(0).endingOn(Fixtures.day("2026-01-01"))));

        assertThat(cancelled.bundle("b").orElseThrow().on(TODAY).assessment().chargeableAfter())
                .isEmpty();
    }
}
