package hu.kapcsolat.bundle.change;

import static hu.kapcsolat.support.BundleFixture.BEA;
import static hu.kapcsolat.support.BundleFixture.TODAY;
import static hu.kapcsolat.support.BundleFixture.number;
import static hu.kapcsolat.support.Fixtures.ID;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.bundle.change.BundleChangeRequest.Action;
import hu.kapcsolat.bundle.edition.MemberSlot;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.support.BundleFixture;
import hu.kapcsolat.support.Fixtures;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each answer is what the review page would ask, or the objection, by the end of its message key; "-" is no answer at all. */
class BundleChangeRulesTest {
    private final List<Invitation> invitations = new ArrayList<>();
    private BundleFixture circle = BundleFixture.family();

    @Test
    void onlyTheHolderCancelsAGroupAndItStopsAtOnce() {
        assertThat(work(ID, Action.CANCEL, null).orElseThrow().after().lastDay())
                .isEqualTo(TODAY.minusDays(1));
        assertThat(List.of(answer(ID, Action.CANCEL, null), answer(BEA, Action.CANCEL, null), answer(ID, null, null)))
                .containsExactly("cancel", "-", "-");

        circle.order = circle.order.endingOn(TODAY.minusDays(1));
        assertThat(answer(ID, Action.REMOVE, "b")).isEqualTo("-");
    }

    @Test
    void anyMemberCancelsPalettaWithNoticeUnlessItEndsSooner() {
        circle = paletta();
        assertThat(answer(BEA, Action.CANCEL, null)).isEqualTo("-");

        circle.contracts.get("m").of(BEA);
        assertThat(work(BEA, Action.CANCEL, null).orElseThrow().after().lastDay())
                .isEqualTo(TODAY.plusDays(8));
        assertThat(answer(BEA, Action.CANCEL, null)).isEqualTo("cancel-with-notice");

        circle.order = circle.order.endingOn(TODAY.plusDays(8));
        assertThat(answer(ID, Action.CANCEL, null)).isEqualTo("-");
    }

    @Test
    void theHolderNamesAnotherOfTheirOwnRunningMobiles() {
        circle = paletta();
        circle.contract("spare", ServiceType.MOBILE)
                .plan(
                        "2010-01-01",
                        circle.contracts.get("m").build().plans().get(0).name(),
                        1);
        circle.contract("wrong-plan", ServiceType.MOBILE).plan("2010-01-01", "Nincs ilyen", 1);
        circle.contract("beas", ServiceType.MOBILE).of(BEA);
        circle.contract("ended", ServiceType.MOBILE).ended("2020-01-01");

        assertThat(Stream.of("spare", "wrong-plan", "beas", "ended", "m", "tv")
                        .map(id -> answer(ID, Action.PRIMARY, id)))
                .containsExactly("primary", "needs", "-", "-", "-", "-");
        assertThat(work(ID, Action.PRIMARY, "spare").orElseThrow().after().membersOn(TODAY))
                .map(member -> member.contractId().value())
                .containsExactly("tv", "internet", "phone", "spare");
        assertThat(List.of(answer(BEA, Action.PRIMARY, "beas"), answer(ID, Action.INVITE, number(9))))
                .containsOnly("-");
    }

    @Test
    void anOwnNumberJoinsAtOnceAndAnyOtherIsInvited() {
        circle.contract("own", ServiceType.MOBILE);
        circle.contract("prepaid", ServiceType.PREPAID);
        circle.contract("paused", ServiceType.MOBILE).suspended(null, "2026-11-01", null);
        circle.contract("ended", ServiceType.MOBILE).ended("2020-01-01");

        assertThat(IntStream.rangeClosed(1, 6).mapToObj(last -> answer(ID, Action.INVITE, number(last))))
                .containsExactly("already", "already", "join", "join-prepaid", "suspended", "invite");
        assertThat(answer(ID, Action.INVITE, "12")).isEqualTo("number");
        assertThat(work(BEA, Action.INVITE, number(9)).orElseThrow().sent())
                .isEqualTo(new Invitation(null, "b", number(9), new ContractId("b"), TODAY.plusDays(14)));
        assertThat(Stream.of(3, 4)
                        .map(last -> work(ID, Action.INVITE, number(last))
                                .orElseThrow()
                                .after()
                                .memberships()
                                .get(2)
                                .sponsorId()))
                .containsExactly(null, new ContractId("a"));
    }

    @Test
    void openInvitationsHoldPlaces() {
        Stream.of(7, 8).forEach(this::invite);
        assertThat(List.of(answer(ID, Action.INVITE, number(9)), answer(ID, Action.INVITE, number(8))))
                .containsExactly("invite", "already");

        invite(6);
        assertThat(answer(ID, Action.INVITE, number(9))).isEqualTo("full");
    }

    @Test
    void onlyTheInvitedNumbersOwnerAnswersAndNotIntoAFullGroup() {
        circle.contract("invited", ServiceType.MOBILE).of(BEA);
        circle.contract("other", ServiceType.MOBILE).of(BEA);
        invite(3);

        assertThat(List.of(
                        answer(BEA, Action.ACCEPT, "invited"),
                        answer(BEA, Action.DECLINE, "invited"),
                        answer(ID, Action.ACCEPT, "invited"),
                        answer(BEA, Action.ACCEPT, "other")))
                .containsExactly("join", "decline", "-", "-");
        Stream.of("c", "d", "e").forEach(id -> circle.member(id, ServiceType.MOBILE));
        assertThat(answer(BEA, Action.ACCEPT, "invited")).isEqualTo("full");
    }

    @Test
    void aNumberOfAnotherGroupDoesNotJoin() {
        circle.contract("taken", ServiceType.MOBILE);
        circle.contract("rivals", ServiceType.MOBILE).of(BEA);
        circle.rivalWith("taken", "rivals");

        assertThat(rules(ID).isInAnotherBundle(circle.contracts.get("a").build()))
                .isFalse();
        assertThat(rules(ID).isInAnotherBundle(circle.contracts.get("taken").build()))
                .isTrue();
        assertThat(answer(ID, Action.INVITE, number(3))).isEqualTo("elsewhere");
    }

    @Test
    void aMemberRemovesTheirOwnNumbersAndThoseTheyPayForWhichLeaveWithThem() {
        circle.member("paid", ServiceType.PREPAID, "2020-01-01", "b");

        assertThat(Stream.of("a", "b", "paid").map(id -> answer(BEA, Action.REMOVE, id)))
                .containsExactly("-", "remove-payer", "remove");
        assertThat(work(ID, Action.REMOVE, "b").orElseThrow().after().membersOn(TODAY))
                .map(member -> member.contractId().value())
                .containsExactly("a");
    }

    @ParameterizedTest
    @CsvSource({"2026-10-31, remove, invite", "2026-11-01, once-a-month, once-a-month"})
    void theMembersChangeOnceAMonth(LocalDate changedOn, String removing, String inviting) {
        circle.order = new BundleOrder(
                "b",
                new CustomerId(ID),
                "family",
                circle.order.orderedOn(),
                null,
                changedOn,
                circle.order.memberships());

        assertThat(List.of(
                        answer(ID, Action.REMOVE, "b"),
                        answer(ID, Action.INVITE, number(9)),
                        answer(ID, Action.CANCEL, null)))
                .containsExactly(removing, inviting, "cancel");
    }

    private static BundleFixture paletta() {
        BundleFixture paletta = new BundleFixture("paletta-m100", "2014-10-31");
        for (MemberSlot slot : paletta.bundle().edition().members()) {
            paletta.member(slot.service().isHome() ? Names.code(slot.service()) : "m", slot.service())
                    .activated("2014-10-31")
                    .plan(new Plan(
                            Fixtures.day("2010-01-01"),
                            slot.plans().get(0),
                            List.of(),
                            BigDecimal.ONE,
                            null,
                            Fixtures.day("2020-01-01")));
        }
        return paletta;
    }

    private void invite(int last) {
        invitations.add(new Invitation(null, "b", number(last), new ContractId("a"), TODAY));
    }

    private BundleChangeRules rules(String customerId) {
        return new BundleChangeRules(
                circle.pricing(), circle.bundle(), circle.portfolioOf(customerId), invitations, TODAY);
    }

    private Optional<BundleChange> work(String customerId, Action action, String subject) {
        return rules(customerId)
                .evaluate(new BundleChangeRequest(
                        "b",
                        action,
                        subject == null || subject.isEmpty() ? null : new ContractId(subject),
                        new ContractId("m"),
                        subject,
                        null));
    }

    private String answer(String customerId, Action action, String subject) {
        return work(customerId, action, subject)
                .map(change -> requireNonNullElse(change.objection(), change.question())
                        .key()
                        .replaceFirst(".*\\.", ""))
                .orElse("-");
    }
}
