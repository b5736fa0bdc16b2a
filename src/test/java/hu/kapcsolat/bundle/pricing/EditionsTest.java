package hu.kapcsolat.bundle.pricing;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.edition.MemberSlot;
import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.support.EditionFixture;
import hu.kapcsolat.support.Fixtures;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every edition against figures typed from the terms a second time, and against each of its own conditions. */
class EditionsTest {
    private static final String OTTHONI = "Otthoni Internet ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # editions              | internet plans, each with its TV and internet amounts; the phone's is always 800
            1.1 1.2                 | Start 1300 646.61, 50 1300 231.36, 100 1300 350.01, 250 1300 872.04, 500 1300 1346.61, 1000 1300 1346.61, 2000 1300 1346.61
            1.2.2                   | 250 1300 2347.04, 2000 1300 7246.61
            1.3                     | Start 1300 726.67, 50 1300 260.01, 100 1300 393.34, 250 1300 980.01, 500 1300 1513.33, 1000 1300 1513.33, 2000 1300 1513.33
            1.3.3                   | 250 1300 2637.62, 2000 1300 8143.80
            1.4 1.5 1.6             | Start 1300 726.67, 50 1300 260.01, 100 1300 393.34, 250 620 1660.01, 1000 620 2193.34
            1.5 1.6 1.7             | nS 1300 929.14, nM 1300 1393.71, nL 1300 1703.11, nXL 1300 1548.56, nXXL 620 2106.04, n1000 620 2229.92
            1.8                     | nS 1300 1000, nM 1300 1500, nL 1300 1833, nXL 1300 1666.67, nXXL 620 2266.67, n1000 620 2400
            1.9                     | nS 1300 1000, nM 1300 1500, nL 1300 1833, nXL 1300 1666.67, nXXL 620 2266.67
            1.10                    | nS 1300 1000, nM 1300 1500, nL 1300 1833, nXL 1300 1666.67, nXXL 790 2266.67
            1.11                    | nS 1300 1000, nM 1300 1500, nL 1300 1833, nXL 790 4167, nXXL 790 6166.67
            """)
    void magenta1GivesTheAmountsOfTheTerms(String sections, String table) {
        for (String section : sections.split(" ", -1)) {
            for (String column : table.split(", ", -1)) {
                String[] cells = column.split(" ", -1);
                EditionFixture home = EditionFixture.of(
                        "Magenta1 " + section,
                        cells[0].startsWith("n") ? "NetMánia " + cells[0].substring(1) : OTTHONI + cells[0]);

                assertThat(Stream.of("tv", "internet", "phone", "mobile")
                                .map(id -> home.fee(id).bundleDiscount()))
                        .as("%s with %s", section, home.internet)
                        .usingElementComparator(BigDecimal::compareTo)
                        .containsExactly(
                                new BigDecimal(cells[1]),
                                new BigDecimal(cells[2]),
                                new BigDecimal(800),
                                new BigDecimal(home.contracts.containsKey("mobile2") ? 3750 : 0));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2018-07-01 | 2018-09-01 | Magenta1 1.1, Magenta1 1.1.1
            2018-01-01 | 2018-06-30 | Magenta1 1.2, Magenta1 1.2.1, Magenta1 1.2.2
            2017-11-03 | 2017-12-31 | Magenta1 1.3, Magenta1 1.3.1, Magenta1 1.3.2, Magenta1 1.3.3
            2017-10-01 | 2017-11-02 | Magenta1 1.4, Magenta1 1.4.1, Magenta1 1.4.2
            2017-09-01 | 2017-09-30 | Magenta1 1.5, Magenta1 1.5.1, Magenta1 1.5.2
            2017-08-11 | 2017-08-31 | Magenta1 1.6
            2017-01-01 | 2017-08-10 | Magenta1 1.7
            2016-11-02 | 2016-12-31 | Magenta1 1.8
            2016-09-01 | 2016-11-01 | Magenta1 1.9
            2016-05-11 | 2016-08-31 | Magenta1 1.10
                       | 2016-05-10 | Magenta1 1.11
                       | 2014-11-01 | Paletta M 100, Paletta M 200, Paletta L 100, Paletta L 200
            """)
    void anEditionRunsFromItsFirstOrderDateThroughItsLast(LocalDate first, LocalDate last, String titles) {
        for (String title : titles.split(", ", -1)) {
            Edition edition = EditionFixture.OFFERS.editions().get(title);
            for (LocalDate day : List.of(requireNonNullElse(first, LocalDate.of(2012, 1, 1)), last)) {
                EditionFixture home = household(edition).ordered(day);
                assertThat(home.bundle().edition())
                        .as("%s ordered on %s", title, day)
                        .isSameAs(edition);
                assertThat(home.stateOn(day.toString())).isEqualTo(BundleState.ACTIVE);
            }
            assertThat(household(edition).ordered(last.plusDays(1)).bundle().edition())
                    .isNotSameAs(edition);
            if (first != null) {
                assertThat(household(edition)
                                .ordered(first.minusDays(1))
                                .bundle()
                                .edition())
                        .isNotSameAs(edition);
            }
        }
    }

    static Stream<Named<Edition>> editions() {
        return EditionFixture.OFFERS.editions().entrySet().stream()
                .filter(entry -> entry.getValue().group() == null)
                .map(entry -> Named.of(entry.getKey(), entry.getValue()));
    }

    @ParameterizedTest
    @MethodSource("editions")
    void itEndsForGoodWhenAMemberEndsOrLeavesItsPlans(Edition edition) {
        List<String> ids = List.copyOf(household(edition).contracts.keySet());
        for (int i = 0; i < ids.size(); i++) {
            MemberSlot slot = edition.members().get(i);
            EditionFixture ended = household(edition).change(ids.get(i), member -> member.ended("2026-11-14"));
            assertThat(List.of(ended.stateOn("2026-11-14"), ended.state()))
                    .containsExactly(BundleState.ACTIVE, BundleState.ENDED);

            EditionFixture moved = household(edition);
            String[] options = EditionFixture.optionsFor(slot).toArray(String[]::new);
            moved.move(ids.get(i), "2026-01-01", "Más", options)
                    .move(ids.get(i), "2026-02-01", moved.planFor(slot), options);
            assertThat(moved.state())
                    .as(ids.get(i))
                    .isEqualTo(slot.plans().isEmpty() ? BundleState.ACTIVE : BundleState.ENDED);
        }
    }

    @ParameterizedTest
    @MethodSource("editions")
    void eachOfItsRulesCanFailAlone(Edition edition) {
        List<String> ids = List.copyOf(household(edition).contracts.keySet());
        assertThat(household(edition)
                        .bundle()
                        .on(EditionFixture.TODAY)
                        .assessment()
                        .unmet())
                .isEmpty();
        for (int i = 0; i < ids.size(); i++) {
            MemberSlot slot = edition.members().get(i);
            for (MemberSlot.Rule rule : slot.rules()) {
                Stream<String> triggers = Stream.concat(rule.withInternet().stream(), rule.onPlan().stream());
                EditionFixture home = new EditionFixture(
                        edition,
                        triggers.filter(internetPlans(edition)::contains)
                                .findFirst()
                                .orElse(internetPlans(edition).get(0)));
                String plan = Stream.concat(
                                rule.onPlan().stream(), Stream.concat(slot.plans().stream(), Stream.of("Mobil M 2017")))
                        .filter(candidate -> !rule.plans().contains(candidate))
                        .findFirst()
                        .orElseThrow();
                String[] others = EditionFixture.optionsFor(slot).stream()
                        .filter(option -> !rule.options().contains(option))
                        .toArray(String[]::new);

                home.move(ids.get(i), EditionFixture.LONG_AGO, plan, others);

                assertThat(home.state()).as("%s against %s", plan, rule).isEqualTo(BundleState.WAITING);
                assertThat(unmet(home)).singleElement().asString().startsWith("condition.rule");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("editions")
    void eachConditionOnTheCustomerCanFailAlone(Edition edition) {
        EditionFixture business = household(edition);
        business.customer = Fixtures.business(Fixtures.ID);
        assertThat(unmet(business)).containsExactly("condition.individual");

        EditionFixture unregistered = household(edition);
        unregistered.registeredOn = null;
        assertThat(unmet(unregistered))
                .isEqualTo(edition.offer().startsWith("magenta1") ? List.of("condition.registered") : List.of());

        assertThat(unmet(household(edition).change("tv", tv -> tv.of("100000002"))))
                .contains("condition.one-id");

        EditionFixture second = household(edition);
        second.others.add(second.order("a", second.orderedOn));
        assertThat(unmet(second)).containsExactly("condition.only-one");

        if (edition.offer().matches("magenta1-(duo|box)")) {
            EditionFixture withPhone = household(edition);
            withPhone.contracts.put("phone", Fixtures.contract("phone", ServiceType.PHONE, EditionFixture.LONG_AGO));
            assertThat(unmet(withPhone)).containsExactly("condition.without");
            assertThat(household(edition).fee("tv").bundleDiscount()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.1   | Otthoni Internet 50  | tv       | Sat TV Szuper Családi HD |              | ACTIVE
            1.1   | Otthoni Internet 100 | tv       | Sat TV Szuper Családi HD |              | WAITING
            1.1   | Otthoni Internet 100 | tv       | iptv szuper csaladi+hd   |              | ACTIVE
            1.3   | Otthoni Internet 250 | tv       | IPTV Szuper Családi HD   |              | WAITING
            1.4   | Otthoni Internet 250 | tv       | IPTV Szuper Családi HD   |              | ACTIVE
            1.4   | NetMánia M           | tv       | IPTV Szuper Családi HD   |              | WAITING
            1.7   | NetMánia 1000        | tv       | Sat TV Szuper Családi HD |              | ACTIVE
            1.9   | NetMánia L           | tv       | Sat TV Családi+HD        |              | ACTIVE
            1.9   | NetMánia XL          | tv       | Sat TV Családi+HD        |              | WAITING
            1.9   | NetMánia XL          | tv       | Sat TV Családi+HD        | interactive  | ACTIVE
            1.1   | Otthoni Internet 50  | mobile   | Mobil XL 2017            |              | ACTIVE
            1.2   | Otthoni Internet 50  | mobile   | Mobil XL                 |              | WAITING
            1.2   | Otthoni Internet 50  | mobile   | Mobil XL                 | Net 1GB      | ACTIVE
            1.1.1 | Otthoni Internet 100 | mobile   | Net 6 GB                 |              | ACTIVE
            1.1.1 | Otthoni Internet 100 | mobile   | Mobil M 2017             | Net 4GB      | WAITING
            1.1.1 | Otthoni Internet 50  | internet | Otthoni Internet 50      |              | WAITING
            1.3.2 | Otthoni Internet 50  | internet | Otthoni Internet 50      |              | ACTIVE
            """)
    void theLimitsOfTheTermsHold(
            String section, String internet, String contract, String plan, String option, BundleState expected) {
        EditionFixture home = EditionFixture.of("Magenta1 " + section, internet);

        home.move(
                contract,
                EditionFixture.LONG_AGO,
                plan,
                Stream.ofNullable(option).toArray(String[]::new));

        assertThat(home.state()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "2019-12-30, 2017-08-30, ",
        "2019-12-29, 2017-08-30, condition.fixed-term",
        "2019-12-30, 2017-08-31, condition.new-number"
    })
    void theBoxVariantNeedsTwoYearsOnANumberUnusedForFourMonths(
            String termEnds, String numberLastUsed, String expected) {
        EditionFixture home = EditionFixture.of("Magenta1 1.3.2", OTTHONI + "50");
        Plan plan = new Plan(
                Fixtures.day(EditionFixture.LONG_AGO),
                "Mobil M",
                List.of("Net 1GB"),
                BigDecimal.TEN,
                null,
                Fixtures.day(termEnds));
        home.change("mobile", mobile -> mobile.plan(plan).replacing("old"));
        home.contracts.put(
                "old",
                Fixtures.contract("old", ServiceType.PREPAID, EditionFixture.LONG_AGO)
                        .ended(numberLastUsed));

        assertThat(unmet(home)).isEqualTo(Stream.ofNullable(expected).toList());
    }

    private static List<String> unmet(EditionFixture home) {
        return home.bundle().on(EditionFixture.TODAY).assessment().unmet().stream()
                .map(condition -> condition.text().key())
                .toList();
    }

    private static EditionFixture household(Edition edition) {
        return new EditionFixture(edition, internetPlans(edition).get(0));
    }

    private static List<String> internetPlans(Edition edition) {
        return edition.members().stream()
                .filter(slot -> slot.service() == ServiceType.INTERNET)
                .findFirst()
                .orElseThrow()
                .plans();
    }
}
