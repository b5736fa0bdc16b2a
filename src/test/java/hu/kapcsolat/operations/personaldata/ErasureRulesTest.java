package hu.kapcsolat.operations.personaldata;

import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.day;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.support.Fixtures;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErasureRulesTest {

    private static final LocalDate TODAY = day("2026-12-10");

    @Test
    void aContractIsOpenThroughItsLastDay() {
        assertThat(objections(sim(null))).containsExactly("contract m has not ended.");
        assertThat(objections(sim("2026-12-10"))).containsExactly("contract m has not ended.");
        assertThat(objections(sim("2026-12-09"))).isEmpty();
    }

    @Test
    void aHoldCountsOnlyWhileItStandsAndIsForADebt() {
        assertThat(objections(sim("2026-01-31").hold(HoldType.OVERDUE, "2026-01-01", null)))
                .singleElement()
                .asString()
                .contains("held for a debt");
        assertThat(objections(sim("2026-01-31").hold(HoldType.RESTRICTED, "2026-01-01", "2026-12-10")))
                .hasSize(1);
        assertThat(objections(sim("2026-01-31").hold(HoldType.OVERDUE, "2026-01-01", "2026-12-09")))
                .isEmpty();
        assertThat(objections(sim("2026-01-31").hold(HoldType.SUSPENDED, "2026-01-01", null)))
                .isEmpty();
    }

    @Test
    void theFirstUnpaidBillIsNamedEvenBeforeItIsDue() {
        assertThat(objections(List.of(), List.of(bill("2026-11", null), bill("2026-10", day("2026-11-01"))), 0))
                .singleElement()
                .asString()
                .contains("unpaid bill for November 2026");
        assertThat(objections(List.of(), List.of(bill("2026-11", null), bill("2026-09", null)), 0))
                .singleElement()
                .asString()
                .contains("September 2026");
    }

    @Test
    void aDisputeThatWasUpheldSettlesOnlyItsOwnContractsBill() {
        List<Invoice> unpaid = List.of(bill("2026-11", null));
        assertThat(objections(List.of(dispute("m", RequestState.RESOLVED)), unpaid, 0))
                .isEmpty();
        assertThat(objections(List.of(dispute("other", RequestState.RESOLVED)), unpaid, 0))
                .hasSize(1);
    }

    @Test
    void anOpenRequestAndADebtInPointsAreNamed() {
        assertThat(objections(List.of(dispute("m", RequestState.OPEN)), List.of(), 0))
                .containsExactly("request S-1 is open.");
        assertThat(objections(List.of(), List.of(), -5))
                .singleElement()
                .asString()
                .contains("owes 5 points");
    }

    @Test
    void aRegistrationMustTakeEffectFirst() {
        assertThat(inWords(new ErasureRules(List.of(), List.of(), Map.of(), 0, false, true, null)))
                .singleElement()
                .asString()
                .contains("has yet to take effect");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-11-05, true, 2026-10, Close 2026-11 first",
        "2026-11-05, true, 2026-11,",
        "2026-11-05, false, 2026-10,",
        "2026-11-05, true, ,",
        "2027-01-05, true, 2026-10, has not ended"
    })
    void aJointAccountWaitsForTheCloseOfTheLastMonth(
            String ended, boolean shared, YearMonth lastClosed, String expected) {
        List<String> objections = inWords(new ErasureRules(
                List.of(sim("2026-01-31").build(), sim(ended).build()),
                List.of(),
                Map.of(),
                0,
                shared,
                false,
                lastClosed));

        assertThat(objections)
                .hasSize(expected == null ? 0 : 1)
                .allSatisfy(why -> assertThat(why).contains(expected));
    }

    private static Fixtures.ContractBuilder sim(String ended) {
        return contract("m", ServiceType.MOBILE, "2020-01-01").ended(ended);
    }

    private static Invoice bill(String month, LocalDate paidOn) {
        return new Invoice(
                YearMonth.parse(month),
                BigDecimal.TEN,
                BigDecimal.TEN,
                null,
                day("2026-12-20"),
                null,
                paidOn,
                true,
                false,
                BigDecimal.ZERO);
    }

    private static ServiceRequest dispute(String contractId, RequestState state) {
        return new ServiceRequest(
                "S-1",
                new CustomerId(Fixtures.ID),
                new ContractId(contractId),
                "dispute",
                state,
                Instant.EPOCH,
                new Deadline(Instant.EPOCH),
                state == RequestState.OPEN ? null : Instant.EPOCH,
                Answers.NONE.with("invoice", "2026-11").with("amount", 10),
                Answers.NONE.with("upheld", 10).with("upheld_unpaid", 10));
    }

    private static List<String> objections(Fixtures.ContractBuilder contract) {
        return inWords(new ErasureRules(List.of(contract.build()), List.of(), Map.of(), 0, false, false, null));
    }

    private static List<String> objections(List<ServiceRequest> requests, List<Invoice> bills, long balance) {
        return inWords(new ErasureRules(
                List.of(sim("2026-11-30").build()),
                requests,
                Map.of(new ContractId("m"), bills),
                balance,
                false,
                false,
                null));
    }

    private static List<String> inWords(ErasureRules rules) {
        return rules.objections(TODAY).stream().map(Fixtures::english).toList();
    }
}
