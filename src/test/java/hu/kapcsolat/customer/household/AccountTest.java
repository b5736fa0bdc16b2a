package hu.kapcsolat.customer.household;

import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.day;
import static hu.kapcsolat.support.Fixtures.unit;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerType;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccountTest {
    private static final Unit BILLED = unit(contract("m", ServiceType.MOBILE, "2020-01-01"));
    private static final Unit PREPAID = unit(contract("p", ServiceType.PREPAID, "2020-01-01"));

    @Test
    void oneBilledSimGivesItBillsAndPoints() {
        assertThat(account(PREPAID).hasBills()).isFalse();
        assertThat(account(PREPAID).canEarn()).isFalse();
        assertThat(account(PREPAID, BILLED).hasBills()).isTrue();
        assertThat(account(PREPAID, BILLED).canEarn()).isTrue();
    }

    @Test
    void aLinkOutlivesAJoining() {
        String link = account(BILLED).key();

        assertThat(account(PREPAID, BILLED).isNamedBy(link)).isTrue();
        assertThat(account(PREPAID).isNamedBy(link)).isFalse();
    }

    @Test
    void theCardIsFiledUnderTheFirstUnitWhoseCustomerIsNotErased() {
        Customer nobody = new Customer(
                BILLED.customer().id(),
                CustomerType.INDIVIDUAL,
                "",
                null,
                null,
                null,
                null,
                null,
                false,
                null,
                day("2026-01-01"));
        Unit erased = new Unit(BILLED.id(), nobody, BILLED.contracts(), List.of(), false);

        assertThat(account(erased, PREPAID).cardHolder()).contains(PREPAID);
        assertThat(account(erased).cardHolder()).isEmpty();
    }

    private static Account account(Unit... units) {
        return new Account(List.of(units));
    }
}
