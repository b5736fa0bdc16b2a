package hu.kapcsolat.bundle.eligibility;

import static hu.kapcsolat.support.Fixtures.ID;
import static hu.kapcsolat.support.Fixtures.day;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.support.EditionFixture;
import hu.kapcsolat.support.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Anna gives up a TV contract on 31 August 2026, when her Magenta1 can no longer be ordered. */
class BundleRestartTest {
    private static final String HEIR = "100000002";
    private static final String LAST_DAY = "2026-08-31";

    private final EditionFixture magenta1 = EditionFixture.of("Magenta1 1.1", "Otthoni Internet 100");

    @Test
    void theNewHolderOfAMemberGetsTheOldEdition() {
        magenta1.change("tv", tv -> tv.ended(LAST_DAY));

        assertThat(editionOfANewOrder(HEIR, "tv")).isEqualTo(magenta1.edition);
    }

    @Test
    void aContractThatContinuesNoneIsNoTransfer() {
        magenta1.change("tv", tv -> tv.ended(LAST_DAY));

        assertThat(editionOfANewOrder(HEIR, null)).isNull();
    }

    @Test
    void aNewContractOfTheSameHolderIsNoTransfer() {
        magenta1.change("tv", tv -> tv.ended(LAST_DAY));

        assertThat(editionOfANewOrder(ID, "tv")).isNull();
    }

    @Test
    void aBundleThatHadEndedBeforeTheTransferStaysEnded() {
        magenta1.change("tv", tv -> tv.ended(LAST_DAY)).change("internet", internet -> internet.ended("2025-01-31"));

        assertThat(editionOfANewOrder(HEIR, "tv")).isNull();
    }

    @Test
    void aTransferredContractThatWasNoMemberRestartsNothing() {
        magenta1.contracts.put(
                "second-tv",
                Fixtures.contract("second-tv", ServiceType.TV, "2025-01-01").ended(LAST_DAY));

        assertThat(editionOfANewOrder(HEIR, "second-tv")).isNull();
    }

    private Edition editionOfANewOrder(String holder, String continued) {
        String firstDay = "2026-09-01";
        magenta1.namesMembers = false;
        magenta1.contracts.put(
                "new-tv",
                Fixtures.contract("new-tv", ServiceType.TV, firstDay).of(holder).replacing(continued));
        magenta1.others.add(
                new BundleOrder("new", new CustomerId(holder), "magenta1", day(firstDay), null, null, List.of())
                        .withMemberFrom(day(firstDay), new ContractId("new-tv"), null));
        return magenta1.pricing().bundle("new").orElseThrow().edition();
    }
}
