package hu.kapcsolat.bundle.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A page's savings are sums of the very forints that its lines show. */
class FeeRoundingTest {
    @Test
    void twoHalvesAreNotRoundedUpTwice() {
        List<ContractFee> fees = List.of(fee(729_000, 0, 0, 0, 182_250, false), fee(749_000, 0, 0, 0, 187_250, false));
        FeeSummary bill = new FeeSummary(YearMonth.of(2026, 12), fees, null, List.of());

        assertThat(List.of(bill.multiServiceSaving(), bill.saving())).containsOnly(BigDecimal.valueOf(1822 + 1872));
    }

    @Property(seed = "1", tries = 300)
    void theDiscountsAddUpToListLessPayable(
            @ForAll @IntRange(max = 900_000) int list,
            @ForAll @IntRange(max = 200_000) int term,
            @ForAll @IntRange(max = 200_000) int first,
            @ForAll @IntRange(max = 200_000) int second,
            @ForAll @IntRange(max = 200_000) int multiService,
            @ForAll boolean bundleLast) {
        ContractFee fee = fee(list, term, first, second, multiService, bundleLast);

        assertThat(Stream.of(
                                fee.shown(ContractFee.Discount.TERM),
                                fee.shownFor("first"),
                                fee.shownFor("second"),
                                fee.shownFor("none"),
                                fee.shown(ContractFee.Discount.MULTI_SERVICE))
                        .reduce(ContractFee.whole(fee.payable()), BigDecimal::add))
                .isEqualTo(ContractFee.whole(fee.list()));
    }

    @ParameterizedTest
    @CsvSource({"false, TERM BUNDLE MULTI_SERVICE", "true, TERM MULTI_SERVICE BUNDLE"})
    void theyComeOffInTheirOrder(boolean bundleLast, String order) {
        assertThat(fee(1000, 100, 100, 0, 100, bundleLast).cuts())
                .map(cut -> cut.discount().name())
                .containsExactly(order.split(" ", -1));
        assertThat(fee(1000, 0, 0, 0, 0, bundleLast).cuts()).isEmpty();
    }

    /** Amounts are in hundredths. */
    private static ContractFee fee(int list, int term, int first, int second, int multiService, boolean bundleLast) {
        return new ContractFee(
                null,
                forints(list),
                forints(term),
                forints(first + second),
                forints(multiService),
                Map.of("first", forints(first), "second", forints(second)),
                bundleLast);
    }

    private static BigDecimal forints(int hundredths) {
        return BigDecimal.valueOf(hundredths, 2);
    }
}
