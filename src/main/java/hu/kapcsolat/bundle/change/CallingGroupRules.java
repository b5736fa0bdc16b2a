package hu.kapcsolat.bundle.change;

import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.eligibility.Assessment;
import hu.kapcsolat.bundle.eligibility.BundleMember;
import hu.kapcsolat.bundle.eligibility.Condition;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.PhoneNumbers;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who may join or leave a calling group. Whether a number is eligible at all is decided by the bundle's assessment. */
record CallingGroupRules(BundleChangeRules rules, Edition.CallingGroupTerms terms) {

    /**
     * The household's own number joins at once. Any other gets an invitation, and the answer does not reveal whether it
     * is a customer's.
     */
    Optional<BundleChange> invite(String typed) {
        return rules.members().stream()
                .filter(member -> member.service() == ServiceType.MOBILE && rules.owns(member))
                .findFirst()
                .map(sponsor -> PhoneNumbers.canonical(typed)
                        .map(number -> invite(number, sponsor))
                        .orElseGet(() -> BundleChange.to(rules.order(), "invite", name(), "")
                                .refusedIf(true, Phrase.of("change.error.number"))));
    }

    Optional<BundleChange> accept(Contract own) {
        return invitationTo(own)
                .map(invitation -> join(own, invitation.sponsorId()).answering(invitation));
    }

    Optional<BundleChange> decline(Contract own) {
        return invitationTo(own)
                .map(invitation -> BundleChange.to(rules.order(), "decline", name(), own.label())
                        .answering(invitation));
    }

    /** The holder can withdraw any invitation, and other members their own. */
    Optional<BundleChange> withdraw(@Nullable Long id) {
        return rules.invitations().stream()
                .filter(invitation -> Objects.equals(id, invitation.id())
                        && (rules.isHolder()
                                || rules.household()
                                        .contract(invitation.sponsorId())
                                        .isPresent()))
                .findFirst()
                .map(invitation -> BundleChange.to(rules.order(), "withdraw", name(), invitation.phoneNumber())
                        .answering(invitation));
    }

    /**
     * The holder can remove any number; other members can remove their own and those that they pay for. The prepaid
     * numbers that it pays for leave with it.
     */
    Optional<BundleChange> remove(Contract member) {
        List<BundleMember> members =
                rules.bundle().on(rules.today()).assessment().members();
        boolean entitled = members.stream()
                .filter(seat -> seat.contract().equals(member))
                .anyMatch(seat -> rules.isHolder()
                        || rules.owns(member)
                        || rules.household().contract(seat.payerId()).isPresent());
        if (!entitled) {
            return Optional.empty();
        }
        List<ContractId> leaving = members.stream()
                .filter(seat -> seat.contract().equals(member) || seat.payerId().equals(member.id()))
                .map(seat -> seat.contract().id())
                .toList();
        BundleOrder after = rules.order().withoutFrom(rules.today(), leaving::contains);
        return Optional.of(
                BundleChange.to(after, leaving.size() > 1 ? "remove-payer" : "remove", name(), member.label()));
    }

    private BundleChange invite(String number, Contract sponsor) {
        Optional<Contract> own = rules.household().contracts().stream()
                .filter(contract -> number.equals(contract.phoneNumber()) && contract.inForceOn(rules.today()))
                .findFirst();
        BundleChange change = own.map(contract -> join(contract, sponsor.id()))
                .orElseGet(() -> BundleChange.to(
                                rules.order(),
                                "invite",
                                name(),
                                number,
                                sponsor.label(),
                                Phrase.forints(terms.feePerNumber()),
                                Invitation.DAYS)
                        .sending(new Invitation(
                                null,
                                rules.order().id(),
                                number,
                                sponsor.id(),
                                rules.today().plusDays(Invitation.DAYS)))
                        .refusedIf(!PhoneNumbers.isHungarianMobile(number), Phrase.of("change.error.number"))
                        .refusedIf(
                                rules.members().size() + rules.invitations().size() >= terms.most(),
                                Phrase.of("change.error.full", terms.most())));
        boolean known = Stream.concat(
                        rules.members().stream().map(Contract::phoneNumber),
                        rules.invitations().stream().map(Invitation::phoneNumber))
                .anyMatch(number::equals);
        return change.refusedIf(known, Phrase.of("change.error.already"));
    }

    private BundleChange join(Contract contract, ContractId sponsorId) {
        boolean prepaid = contract.service() == ServiceType.PREPAID;
        BundleOrder after = rules.order().withMemberFrom(rules.today(), contract.id(), prepaid ? sponsorId : null);
        Assessment then = rules.assess(after);
        Phrase why = then.conditions().stream()
                .filter(condition -> condition.text().arguments().equals(List.of(contract.label())))
                .map(Condition::reason)
                .findFirst()
                .orElse(Phrase.of("change.error.kind"));
        return BundleChange.to(
                        after,
                        prepaid ? "join-prepaid" : "join",
                        name(),
                        contract.label(),
                        Phrase.forints(terms.feePerNumber()))
                .refusedIf(rules.members().contains(contract), Phrase.of("change.error.already"))
                .refusedIf(rules.members().size() >= terms.most(), Phrase.of("change.error.full", terms.most()))
                .refusedIf(rules.isInAnotherBundle(contract), Phrase.of("condition.number.elsewhere"))
                .refusedIf(hasDebt(contract), Phrase.of("change.error.debt"))
                .refusedIf(!then.hasMember(contract.id()), why);
    }

    /** The assessment would refuse a debtor too, but without saying what to do about it. */
    private boolean hasDebt(Contract own) {
        return rules.household()
                .unit(own.unitId())
                .filter(unit -> unit.inDebtOn(rules.today()))
                .isPresent();
    }

    private Optional<Invitation> invitationTo(Contract own) {
        return rules.invitations().stream()
                .filter(invitation -> rules.owns(own) && own.inForceOn(rules.today()) && invitation.isFor(own))
                .findFirst();
    }

    private String name() {
        return rules.bundle().name();
    }
}
