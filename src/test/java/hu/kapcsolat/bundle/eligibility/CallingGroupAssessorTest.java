package hu.kapcsolat.bundle.eligibility;

import static hu.kapcsolat.support.BundleFixture.BEA;
import static hu.kapcsolat.support.BundleFixture.TODAY;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.order.Membership;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.support.BundleFixture;
import hu.kapcsolat.support.Fixtures;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who has a seat in a calling group of Anna's mobile "a" and Bea's "b". */
class CallingGroupAssessorTest {
    private final BundleFixture family = BundleFixture.family();

    @Test
    void aPrepaidNumberIsPaidForByItsSponsorOrElseTheFirstPostpaidOne() {
        family.member("p", ServiceType.PREPAID);
        family.member("q", ServiceType.PREPAID, "2020-01-01", "b");
        family.member("c", ServiceType.MOBILE);

        assertThat(today().members())
                .map(seat -> seat.contract().id().value() + seat.payerId())
                .containsExactly("aa", "bb", "cc", "pa", "qb");
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void aPrepaidNumberLeavesWithItsSponsorAndDoesNotComeBackWithIt(boolean sponsorReturns) {
        family.member("c", ServiceType.MOBILE);
        family.member("p", ServiceType.PREPAID, "2020-01-01", "c");
        family.order = family.order.withoutFrom(Fixtures.day("2026-01-01"), new ContractId("c")::equals);
        family.order = sponsorReturns
                ? family.order.withMemberFrom(Fixtures.day("2026-06-01"), new ContractId("c"), null)
                : family.order;

        assertThat(whyOut()).containsExactly("sponsor");
    }

    @Test
    void eachNumberThatIsOutSaysWhy() {
        family.member("ended", ServiceType.MOBILE).ended("2026-11-14");
        family.member("paused", ServiceType.MOBILE).suspended(null, "2020-01-01", "2020-01-09");
        family.member("tv", ServiceType.TV);
        family.member("late-home", ServiceType.PHONE, "2026-01-01", null);
        family.member("owing", ServiceType.MOBILE, "2025-01-01", null)
                .hold(HoldType.OVERDUE, "2025-01-01", "2025-01-01");

        assertThat(whyOut()).containsExactly("ended", "suspended", "home", "home", "debt");
        assertThat(family.bundle().on(TODAY).state()).isEqualTo(BundleState.ACTIVE);
    }

    @Test
    void aSuspensionForLossAndALaterDebtDoNotCount() {
        family.member("c", ServiceType.MOBILE)
                .suspended(HoldReason.LOST, "2026-11-01", null)
                .hold(HoldType.OVERDUE, "2026-11-01", null);

        assertThat(whyOut()).isEmpty();
    }

    @Test
    void theSixthNumberAnExcludedPlanAndAnotherGroupsNumberAreOut() {
        family.member("planned", ServiceType.MOBILE)
                .plan(
                        "2010-01-01",
                        family.bundle().edition().group().excludedPlans().get(0),
                        1);
        family.member("taken", ServiceType.MOBILE).of(BEA);
        family.contract("rivals", ServiceType.MOBILE).of(BEA);
        family.rivalWith("taken", "rivals");
        Stream.of("c", "d", "e", "f").forEach(id -> family.member(id, ServiceType.MOBILE));

        assertThat(whyOut()).containsExactly("plan", "elsewhere", "full");
    }

    @ParameterizedTest
    @CsvSource({"2026-11-15, ACTIVE", "2026-11-14, ENDED"})
    void itEndsWithFewerThanTwoMobiles(String lastDay, BundleState expected) {
        family.member("home", ServiceType.PHONE);
        family.contracts.get("b").ended(lastDay);

        assertThat(family.bundle().on(TODAY).state()).isEqualTo(expected);
    }

    @Test
    void aStayThatEndsOnItsFirstDayLeavesNoRecord() {
        BundleOrder order = family.order.withMemberFrom(TODAY, new ContractId("c"), null);

        assertThat(order.memberships()).map(Membership::position).containsExactly(1, 2, 3);
        assertThat(order.withoutFrom(TODAY, new ContractId("c")::equals)).isEqualTo(family.order);
        assertThat(order.withoutFrom(TODAY.plusDays(1), new ContractId("c")::equals)
                        .membersOn(TODAY))
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"true, , 1", "false, , 0", "true, 2026-11-15, 0", "true, 2026-11-16, 1"})
    void aMemberThatGotANewNumberIsExplainedUntilItIsBack(boolean renumbered, String backOn, int explanations) {
        family.contract("c", ServiceType.MOBILE);
        BundleOrder old = family.order;
        Membership left = new Membership(
                new ContractId("c"), 3, old.orderedOn(), Fixtures.day("2026-10-31"), null, false, renumbered);
        family.order = new BundleOrder(
                old.id(),
                old.customerId(),
                old.offer(),
                old.orderedOn(),
                null,
                null,
                Stream.concat(old.memberships().stream(), Stream.of(left)).toList());
        if (backOn != null) {
            family.order = family.order.withMemberFrom(Fixtures.day(backOn), left.contractId(), null);
        }

        assertThat(whyOut()).hasSize(explanations).allMatch(reason -> reason.contains("same-number"));
    }

    private Assessment today() {
        return family.bundle().on(TODAY).assessment();
    }

    private List<String> whyOut() {
        return today().conditions().stream()
                .filter(condition -> !condition.met())
                .map(condition -> condition.reason().key().replace("condition.number.", ""))
                .toList();
    }
}
