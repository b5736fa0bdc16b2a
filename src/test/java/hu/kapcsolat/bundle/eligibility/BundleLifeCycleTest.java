package hu.kapcsolat.bundle.eligibility;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.support.EditionFixture;
import hu.kapcsolat.support.Fixtures;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** November 2026 has 30 days and every fee is 30,000 Ft, so a day's fee is 1,000 Ft. */
class BundleLifeCycleTest {
    private final EditionFixture magenta1 = EditionFixture.of("Magenta1 1.1", "Otthoni Internet 100");
    private final EditionFixture paletta = EditionFixture.of("Paletta M 100", "NetMánia S");

    @Test
    void magenta1StartsOnTheDayThatTheRegistrationIsDeclared() {
        magenta1.registeredOn = Fixtures.day("2026-11-16");

        assertThat(magenta1.state()).isEqualTo(BundleState.WAITING);
        assertThat(magenta1.fee("tv").bundleDiscount()).isEqualTo("650.00");
    }

    @Test
    void whileAnInstallationIsPendingTheOthersGetTheirAmountsAndAnImpossibleOneEndsIt() {
        magenta1.change("phone", phone -> phone.activated(null).ended("2026-11-15"));

        assertThat(List.of(magenta1.state(), magenta1.stateOn("2026-11-16")))
                .containsExactly(BundleState.PENDING, BundleState.ENDED);
        assertThat(magenta1.fee("tv").bundleDiscount()).isEqualTo("650.00");
    }

    @Test
    void aSuspendedMemberLosesOnlyItsOwnAmount() {
        magenta1.change("tv", tv -> tv.suspended(null, "2026-11-01", "2026-11-15"));

        assertThat(magenta1.fee("tv"))
                .extracting(ContractFee::list, ContractFee::bundleDiscount)
                .containsExactly(new BigDecimal("15000.00"), new BigDecimal("650.00"));
        assertThat(magenta1.fee("phone").bundleDiscount()).isEqualTo("800.00");
        assertThat(magenta1.fee("mobile").multiServiceDiscount())
                .as("a suspended service still counts")
                .isEqualTo("7500.00");
    }

    @Test
    void anOrderThatNamesNoContractsFindsThemAndKeepsThem() {
        magenta1.namesMembers = false;
        magenta1.change("mobile", mobile -> mobile.ended("2026-11-14"));
        magenta1.contracts.put("spare", Fixtures.contract("spare", ServiceType.MOBILE, "2020-01-01"));

        assertThat(List.of(magenta1.stateOn("2026-11-14"), magenta1.state()))
                .containsExactly(BundleState.ACTIVE, BundleState.ENDED);
    }

    @ParameterizedTest
    @CsvSource({
        "1.1, 2018-09-01, Otthoni Internet 50, 2026-01-01, ACTIVE", "1.5, 2017-09-30, NetMánia M, 2017-12-01, ENDED",
        "1.5, 2017-09-30, Otthoni Internet 50, 2018-01-01, ACTIVE",
                "1.5, 2017-09-30, Otthoni Internet 50, 2018-01-02, ENDED",
        "1.4, 2017-10-19, Otthoni Internet 50, 2026-01-01, ENDED",
                "1.4, 2017-10-20, Otthoni Internet 50, 2026-01-01, ACTIVE"
    })
    void aMoveOfInternetPlanEndsItOnlyWhereTheTermsWantANewContract(
            String section, LocalDate ordered, String from, String day, BundleState expected) {
        EditionFixture home = EditionFixture.of("Magenta1 " + section, from)
                .ordered(ordered)
                .move("internet", day, "Otthoni Internet 100");

        assertThat(home.state()).isEqualTo(expected);
    }

    @Test
    void theDiscountsComeOffInOrderAndEachAtMostWhatIsLeft() {
        Plan cheap = new Plan(
                Fixtures.day(EditionFixture.LONG_AGO),
                "IPTV Szuper Családi HD",
                List.of(),
                new BigDecimal(3000),
                new BigDecimal(2000),
                Fixtures.day("2026-11-15"));

        ContractFee fee = magenta1.change("tv", tv -> tv.plan(cheap)).fee("tv");

        assertThat(List.of(fee.termDiscount(), fee.bundleDiscount(), fee.multiServiceDiscount(), fee.payable()))
                .map(BigDecimal::toString)
                .containsExactly("1000.00", "1150.00", "212.50", "637.50");
    }

    @ParameterizedTest
    @CsvSource({
        "Paletta M 100, NetMánia S",
        "Paletta M 200, Optinet Alap",
        "Paletta L 100, NetMánia XXL",
        "Paletta L 200, DSL Családi"
    })
    void palettaTakes1680OffTheTvAfterThePercentage(String title, String internet) {
        EditionFixture home = EditionFixture.of(title, internet);
        assertThat(home.fee("tv").bundleDiscount()).isEqualTo("1680.00");

        ContractFee cheap = home.change("tv", tv -> tv.plan(EditionFixture.LONG_AGO, "IPTV Családi", 2000))
                .fee("tv");
        assertThat(cheap.bundleDiscount().add(cheap.multiServiceDiscount())).isEqualTo("2000.00");
        assertThat(cheap.multiServiceDiscount()).isEqualTo(internet.startsWith("NetMánia") ? "500.00" : "400.00");
    }

    @Test
    void palettaPausesWhileAHomeMemberIsSuspended() {
        paletta.change("phone", phone -> phone.suspended(null, "2026-11-01", "2026-11-15"));

        assertThat(List.of(paletta.state(), paletta.stateOn("2026-11-16")))
                .containsExactly(BundleState.PAUSED, BundleState.ACTIVE);
        assertThat(paletta.fee("tv").bundleDiscount()).isEqualTo("840.00");
    }

    @ParameterizedTest
    @CsvSource({
        "REQUESTED, 2026-11-01, 0.00",
        "OPERATOR, 2026-11-01, 0.00",
        "LOST, 2026-11-14, 1680.00",
        "LOST, 2026-11-15, 784.00",
        "DEBT, , 784.00"
    })
    void palettaEndsWithItsMobilesSuspensionAtOnceOrAfterFourteenDays(
            HoldReason reason, String until, String discount) {
        assertThat(paletta.change("mobile", mobile -> mobile.suspended(reason, "2026-11-01", until))
                        .fee("tv")
                        .bundleDiscount())
                .isEqualTo(discount);
    }

    @ParameterizedTest
    @CsvSource({"RESTRICTED, ENDED", "OVERDUE, ACTIVE"})
    void palettaEndsOnARestrictionForDebt(HoldType kind, BundleState expected) {
        assertThat(paletta.change("mobile", mobile -> mobile.of("100000002").hold(kind, "2026-01-01", "2026-01-02"))
                        .state())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"phone, WAITING, ACTIVE", "tv, ENDED, ENDED"})
    void palettaWaitsSixtyDaysForAnInstallation(String late, BundleState afterGrace, BundleState onceInstalled) {
        paletta.change(late, member -> member.activated("2015-02-01"));

        assertThat(Stream.of("2014-12-30", "2014-12-31", "2015-02-01").map(paletta::stateOn))
                .containsExactly(BundleState.PENDING, afterGrace, onceInstalled);
    }

    @Test
    void theMultiServiceDiscountOutlivesTheBundleButNotItsOwnEnd() {
        magenta1.change("phone", phone -> phone.ended("2020-01-01"));
        assertThat(magenta1.fee("tv").multiServiceDiscount()).isEqualTo("6000.00");

        magenta1.others.add(new BundleOrder(
                "m",
                new CustomerId(Fixtures.ID),
                "multi-service",
                Fixtures.day("2019-01-01"),
                Fixtures.day("2026-11-15"),
                null,
                List.of()));
        assertThat(magenta1.fee("tv").multiServiceDiscount()).isEqualTo("3000.00");

        magenta1.change("internet", internet -> internet.ended("2020-01-01"));
        assertThat(magenta1.fee("tv").multiServiceDiscount()).isZero();
    }

    @Property(seed = "20261115", tries = 200)
    void noDiscountExceedsItsFeeAndTheColumnsAddUp(@ForAll long seed) {
        Random random = new Random(seed);
        EditionFixture home = random.nextBoolean()
                ? EditionFixture.of("Magenta1 1.2.2", "Otthoni Internet 2000")
                : EditionFixture.of("Paletta L 100", "NetMánia M");
        Supplier<LocalDate> day = () -> EditionFixture.TODAY.withDayOfMonth(1 + random.nextInt(30));
        home.contracts.values().forEach(draft -> {
            Plan old = draft.build().plans().get(0);
            for (LocalDate since : List.of(old.since(), day.get())) {
                draft.plan(new Plan(
                        since,
                        old.name(),
                        old.options(),
                        BigDecimal.valueOf(random.nextInt(900_000), 2),
                        BigDecimal.valueOf(random.nextInt(300_000), 2),
                        day.get()));
            }
            switch (random.nextInt(8)) {
                case 0 -> draft.ended(day.get().toString());
                case 1 -> draft.suspended(null, day.get().toString(), null);
                default -> {}
            }
        });

        assertThat(home.pricing().fees(Fixtures.ids(Fixtures.ID), YearMonth.from(EditionFixture.TODAY)))
                .isNotEmpty()
                .allSatisfy(fee -> {
                    List<BigDecimal> discounts =
                            List.of(fee.termDiscount(), fee.bundleDiscount(), fee.multiServiceDiscount());
                    assertThat(discounts)
                            .allSatisfy(discount -> assertThat(discount).isBetween(BigDecimal.ZERO, fee.list()));
                    // Each column is rounded alone, so a fee that is discounted to nothing can be overshot by a fillér
                    // or two.
                    BigDecimal overshoot = fee.payable().signum() == 0 ? new BigDecimal("0.02") : BigDecimal.ZERO;
                    assertThat(discounts.stream().reduce(fee.payable(), BigDecimal::add))
                            .isBetween(fee.list(), fee.list().add(overshoot));
                });
    }

    @Test
    void aNewFeeForTheSamePlanIsNoNewOrder() {
        EditionFixture home = EditionFixture.of("Magenta1 1.5", "NetMánia M")
                .move("internet", "2019-01-01", "NetMánia M")
                .move("internet", "2026-01-01", "Otthoni Internet 100");
        assertThat(List.of(home.stateOn("2025-12-31"), home.state()))
                .containsExactly(BundleState.ACTIVE, BundleState.ENDED);
    }

    @Test
    void anotherHouseholdSeesNeitherThePlansNorTheDebtsBehindAPaletta() {
        Portfolio other = new Portfolio(List.of(Fixtures.individual("100000002")), List.of());
        assertThat(paletta.bundle().on(EditionFixture.TODAY).assessment().conditions())
                .filteredOn(Condition::isAboutContract)
                .isNotEmpty()
                .allSatisfy(condition ->
                        assertThat(condition.seenBy(other).text()).isEqualTo(Phrase.of("condition.other")));
    }
}
