package hu.kapcsolat.customer.household;

import static hu.kapcsolat.support.Fixtures.ID;
import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.day;
import static hu.kapcsolat.support.Fixtures.english;
import static hu.kapcsolat.support.Fixtures.individual;
import static hu.kapcsolat.support.Fixtures.portfolio;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.support.Fixtures;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GroupMergerTest {
    private static final List<Registration> CHAIN = List.of(
            new Registration(id(3), id(4), day("2026-01-01")),
            new Registration(id(1), id(2), day("2026-02-01")),
            new Registration(id(4), id(2), day("2026-03-01")));

    @Test
    void joiningTwoGroupsFilesThemAllUnderTheLowestId() {
        GroupMerger groups = new GroupMerger(Stream.of(1, 2, 3, 4, 5)
                .map(number -> individual(id(number).value()))
                .toList());

        CHAIN.forEach(groups::join);

        assertThat(groups.groupByCustomer().values()).containsExactly(id(1), id(1), id(1), id(1), id(5));
    }

    @Test
    void aRegistrationLinksFromTheDayThatItWasDeclared() {
        RegistrationGraph links = new RegistrationGraph(CHAIN);

        assertThat(links.groupOn(id(3), day("2025-12-31"))).isEmpty();
        assertThat(links.groupOn(id(3), day("2026-02-28"))).containsExactly(id(3), id(4));
        assertThat(links.groupOn(id(3), day("2026-03-01"))).containsExactly(id(1), id(2), id(3), id(4));
        assertThat(links.everWith(id(5))).containsExactly(id(5));
    }

    @Test
    void anAccountIsItsUnitsAndEndsWithTheLastThatHasBegun() {
        Portfolio apart = portfolio(
                individual(ID),
                contract("t", ServiceType.TV, "2020-01-01").ended("2026-05-31"),
                contract("m", ServiceType.MOBILE, "2020-01-01").ended("2026-06-30"),
                contract("n", ServiceType.MOBILE, "2027-01-01"));
        Account joint = apart.unified().accounts().get(0);

        assertThat(Stream.of("2019-01-01", "2026-06-30", "2026-07-01")
                        .map(Fixtures::day)
                        .map(joint::endedBefore))
                .containsExactly(false, false, true);
        assertThat(Stream.of("2026-05-31", "2026-06-01").map(Fixtures::day).map(joint.lead()::endedBefore))
                .containsExactly(false, true);
        assertThat(apart.accounts())
                .extracting(account -> account.hasHomeOf(new CustomerId(ID)), account -> english(account.label()))
                .containsExactly(tuple(true, "Home services"), tuple(false, "Mobile m"), tuple(false, "Mobile n"));
        assertThat(Account.customerIds(apart.accounts()))
                .containsExactlyElementsOf(joint.customerIds())
                .containsExactly(new CustomerId(ID));
    }

    private static CustomerId id(int last) {
        return new CustomerId("10000000" + last);
    }
}
