package hu.kapcsolat.bundle.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.TestFolders;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** A month's fee is worked out only on its change days, so the rate must never move on any other. */
class ChangeDaysTest extends EngineTest {
    @Test
    void noExampleContractsRateMovesOnAnotherDay() {
        load(TestFolders.example("bundles/feeds"));
        CustomerIds everybody = beans.getBean(CustomerRepository.class).chunkAfter(null);
        Pricing pricing = beans.getBean(PricingLoader.class)
                .of(beans.getBean(PortfolioLoader.class).of(everybody));
        int moves = 0;

        for (Contract contract : pricing.facts().portfolio().contracts()) {
            Predicate<LocalDate> changes = pricing.changesOn(contract);
            Optional<ContractFee> before = pricing.monthlyRateOn(LocalDate.of(2015, 12, 31), contract);
            for (LocalDate day : new MonthRange(YearMonth.of(2016, 1), YearMonth.of(2027, 6)).days()) {
                Optional<ContractFee> rate = pricing.monthlyRateOn(day, contract);
                if (!rate.equals(before)) {
                    assertThat(changes).as("change days of %s", contract.id()).accepts(day);
                    moves++;
                }
                before = rate;
            }
        }

        assertThat(moves).isGreaterThan(100);
    }
}
