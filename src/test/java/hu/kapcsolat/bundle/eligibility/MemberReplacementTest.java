package hu.kapcsolat.bundle.eligibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.order.Membership;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.support.EditionFixture;
import hu.kapcsolat.support.Fixtures;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** A fed list puts the TV "new" in the place of "tv". The outcome must not depend on when the list arrives. */
class MemberReplacementTest {
    static final List<String> ARRIVALS = List.of("2026-10-20", "2026-11-01", "2026-11-02", "2026-11-12");

    private final EditionFixture home = EditionFixture.of("Magenta1 1.1", "Otthoni Internet 100");

    @ParameterizedTest
    @FieldSource("ARRIVALS")
    void theOldContractServesUntilTheNewOneBegins(String imported) {
        replace("2026-10-31", "2026-11-01");

        assertThat(Stream.of("2020-01-01", "2026-10-31", "2026-11-01", "2026-11-15")
                        .map(day -> tvOn(day, imported)))
                .containsExactly("ACTIVE tv", "ACTIVE tv", "ACTIVE new", "ACTIVE new");
    }

    @ParameterizedTest
    @FieldSource("ARRIVALS")
    void aDayWithoutEitherEndsTheBundle(String imported) {
        replace("2026-10-31", "2026-11-02");

        assertThat(Stream.of("2026-10-31", "2026-11-01", "2026-11-15").map(day -> tvOn(day, imported)))
                .containsExactly("ACTIVE tv", "ENDED tv", "ENDED tv");
    }

    @ParameterizedTest
    @FieldSource("ARRIVALS")
    void anOrderThatWasWithdrawnBeforeItsInstallationLeavesNoGap(String imported) {
        replace("2026-10-31", "2026-11-14");
        home.change("tv", tv -> tv.activated("2026-12-01"));

        assertThat(Stream.of("2026-11-01", "2026-11-14").map(day -> tvOn(day, imported)))
                .containsExactly("PENDING new", "ACTIVE new");
    }

    @Test
    void aContractDoesNotStartABundleBeforeItIsOrdered() {
        replace("2026-10-31", "2026-11-10");
        home.move("tv", "2011-01-01", "IPTV Alap");
        assertThat(tvOn("2026-11-05", "2026-11-12")).isEqualTo("WAITING tv");

        home.change("new", tv -> tv.ordered("2026-11-05"));

        assertThat(Stream.of("2026-11-04", "2026-11-05").map(day -> tvOn(day, "2026-11-12")))
                .containsExactly("WAITING tv", "PENDING new");
    }

    private void replace(String oldEnds, String newBegins) {
        Contract old = home.contracts.get("tv").ended(oldEnds).build();
        Plan plan = old.plans().get(0);
        home.contracts.put(
                "new",
                Fixtures.contract("new", ServiceType.TV, newBegins)
                        .plan(EditionFixture.plan(newBegins, plan.name(), plan.options())));
    }

    private String tvOn(String day, String imported) {
        Bundle.Phase phase = home.pricing()
                .withChangedFacts(facts -> facts.with(relisted(facts.orders().get(0), Fixtures.day(imported))))
                .bundle("b")
                .orElseThrow()
                .on(Fixtures.day(day));
        return phase.assessment().contracts().stream()
                .filter(contract -> contract.service() == ServiceType.TV)
                .map(contract -> contract.id().value())
                .collect(joining(" ", phase.state() + " ", ""));
    }

    private static BundleOrder relisted(BundleOrder ofEveryContract, LocalDate imported) {
        return ofEveryContract.with(Stream.concat(
                ofEveryContract.memberships().stream()
                        .filter(member -> !member.contractId().value().equals("new"))
                        .map(member -> member.endingOn(imported.minusDays(1))),
                ofEveryContract.memberships().stream()
                        .filter(member -> !member.contractId().value().equals("tv"))
                        .map(member -> new Membership(
                                member.contractId(), member.position(), imported, null, null, true, false))));
    }
}
