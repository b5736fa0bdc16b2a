package hu.kapcsolat.customer.messaging;

import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.day;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerType;
import hu.kapcsolat.support.Fixtures;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SmsNumberRuleTest {

    private static final String NUMBER = "+36 30 555 0101";
    private static final String OTHER_NUMBER = "+36 30 555 0102";
    private static final String STRANGER = "200000001";

    @Test
    void anIndividualsOnlyMobileInForceIsUsed() {
        assertThat(numberOf(null, sim(NUMBER))).contains(NUMBER);
        assertThat(numberOf(null, sim(NUMBER), sim(OTHER_NUMBER).ended("2026-12-09")))
                .contains(NUMBER);
        assertThat(numberOf(null, sim(NUMBER), sim(OTHER_NUMBER).companionOf("m")))
                .contains(NUMBER);
        assertThat(numberOf(null, sim(NUMBER), sim(OTHER_NUMBER).of(STRANGER))).contains(NUMBER);
        assertThat(numberOf(
                        null,
                        sim(NUMBER),
                        contract("p", ServiceType.PHONE, "2020-01-01").numbered("+36 1 555 0101")))
                .contains(NUMBER);
        assertThat(numberOf(null, sim(NUMBER), sim(OTHER_NUMBER))).isEmpty();
        assertThat(SmsNumberRule.numberOf(
                        Fixtures.business(Fixtures.ID), List.of(sim(NUMBER).build()), day("2026-12-10")))
                .isEmpty();
    }

    @Test
    void aNumberIsNotUsedWhileItIsReportedLost() {
        assertThat(numberOf(null, sim(NUMBER).suspended(HoldReason.LOST, "2026-12-01", null)))
                .isEmpty();
        assertThat(numberOf(null, sim(NUMBER).suspended(HoldReason.LOST, "2026-12-01", "2026-12-09")))
                .contains(NUMBER);
        assertThat(numberOf(null, sim(NUMBER).suspended(HoldReason.REQUESTED, "2026-12-01", null)))
                .contains(NUMBER);
    }

    @Test
    void theContactPhoneComesFirstUnlessItMayBeInOtherHands() {
        assertThat(numberOf(OTHER_NUMBER, sim(NUMBER))).contains(OTHER_NUMBER);
        assertThat(numberOf(OTHER_NUMBER, sim(OTHER_NUMBER).of(STRANGER))).contains(OTHER_NUMBER);
        assertThat(numberOf(OTHER_NUMBER, sim(OTHER_NUMBER).activated("2027-01-01")))
                .contains(OTHER_NUMBER);
        assertThat(numberOf(OTHER_NUMBER, sim(OTHER_NUMBER).of(STRANGER).ended("2026-01-01"), sim(OTHER_NUMBER)))
                .contains(OTHER_NUMBER);
        assertThat(numberOf(OTHER_NUMBER, sim(OTHER_NUMBER).ended("2026-01-01"), sim(OTHER_NUMBER)))
                .contains(OTHER_NUMBER);
        assertThat(numberOf("+36 1 555 0101", sim(NUMBER))).contains(NUMBER);
        assertThat(numberOf(OTHER_NUMBER, sim(OTHER_NUMBER).companionOf("m"))).isEmpty();
        assertThat(numberOf(
                        OTHER_NUMBER,
                        sim(OTHER_NUMBER).ended("2026-01-01"),
                        sim(OTHER_NUMBER).of(STRANGER)))
                .isEmpty();
    }

    @Test
    void aContactPhoneOnAnothersContractComesLastAndNeverOnceItHasChangedHands() {
        assertThat(numberOf(OTHER_NUMBER, sim(NUMBER), sim(OTHER_NUMBER).of(STRANGER)))
                .contains(NUMBER);
        assertThat(numberOf(
                        OTHER_NUMBER,
                        sim(OTHER_NUMBER).of("300000001").ended("2026-01-01"),
                        sim(OTHER_NUMBER).of(STRANGER)))
                .isEmpty();
    }

    @Test
    void aContractIsReachableOnlyWithANumberAndInForce() {
        assertThat(Stream.of(sim(NUMBER), sim(null), sim(NUMBER).ended("2026-12-09"))
                        .map(one -> SmsNumberRule.isReachable(one.build(), day("2026-12-10"))))
                .containsExactly(true, false, false);
    }

    private static Fixtures.ContractBuilder sim(String number) {
        return contract("m", ServiceType.MOBILE, "2020-01-01").numbered(number);
    }

    private static Optional<String> numberOf(String contactPhone, Fixtures.ContractBuilder... contracts) {
        Customer customer = new Customer(
                new CustomerId(Fixtures.ID),
                CustomerType.INDIVIDUAL,
                "Minta Anna",
                null,
                null,
                null,
                contactPhone,
                null,
                false,
                null,
                null);
        return SmsNumberRule.numberOf(
                customer,
                Stream.of(contracts).map(Fixtures.ContractBuilder::build).toList(),
                day("2026-12-10"));
    }
}
