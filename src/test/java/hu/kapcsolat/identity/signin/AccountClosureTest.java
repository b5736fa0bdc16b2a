package hu.kapcsolat.identity.signin;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.support.Fixtures;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountClosureTest {

    @ParameterizedTest
    @CsvSource({"2025-10-10, true", "2025-10-11, false", ", false"})
    void anAccountClosesFourteenMonthsAfterItsLastContract(String lastDay, boolean closed) {
        List<Contract> contracts = Stream.of("2021-01-01", lastDay)
                .map(ended -> Fixtures.contract("m", ServiceType.MOBILE, "2020-01-01")
                        .ended(ended)
                        .build())
                .toList();

        assertThat(AccountClosure.isClosed(contracts, Fixtures.day("2026-12-10")))
                .isEqualTo(closed);
    }

    @Test
    void oneWhoseFirstContractHasYetToArriveIsOpen() {
        assertThat(AccountClosure.isClosed(List.of(), Fixtures.day("2026-12-10")))
                .isFalse();
    }
}
