package hu.kapcsolat.bundlechange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.bundle.Bundle;
import hu.kapcsolat.bundle.Pricing;
import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.springframework.stereotype.Component;

/** The changes that a household can be offered: exactly those that the rules would take up. */
@Component
public class Choices {
    private final BundleChanges changes;
    private final Invitations invitations;
    private final Today today;

    Choices(BundleChanges changes, Invitations invitations, Today today) {
        this.changes = changes;
        this.invitations = invitations;
        this.today = today;
    }

    public record Choice(Phrase label, String address) {}

    /** An invitation that waits for one of the household's numbers. */
    public record Invited(Phrase number, LocalDate lastDay, String address) {}

    /** What can be done to a bundle, and the numbers that the household has invited to it. */
    public record Menu(List<Choice> choices, List<String> invitedNumbers) {}

    public Menu menu(Pricing pricing, Bundle bundle, Portfolio household) {
        ChangeRules rules = changes.rulesFor(pricing, bundle, household);
        String id = bundle.order().id();
        List<Choice> choices = new ArrayList<>();
        BiConsumer<Wish, Phrase> offer =
                (wish, label) -> rules.work(wish).ifPresent(any -> choices.add(new Choice(label, wish.address())));
        if (rules.work(new Wish(id, Wish.Action.INVITE, null, null, null)).isPresent()) {
            choices.add(
                    new Choice(Phrase.of("choice.invite"), "/bundles/invite?bundle=" + URLEncoder.encode(id, UTF_8)));
        }
        for (Contract member : rules.members()) {
            offer.accept(
                    new Wish(id, Wish.Action.REMOVE, member.id(), null, null),
                    Phrase.of("choice.remove", member.label()));
            household
                    .contracts()
                    .forEach(mobile -> offer.accept(
                            new Wish(id, Wish.Action.PRIMARY, mobile.id(), member.id(), null),
                            Phrase.of("choice.primary", mobile.label(), member.label())));
        }
        offer.accept(new Wish(id, Wish.Action.CANCEL, null, null, null), Phrase.of("choice.cancel", bundle.name()));
        return new Menu(
                choices,
                rules.invitations().stream()
                        .filter(invitation ->
                                household.contract(invitation.sponsorId()).isPresent())
                        .map(Invitation::phoneNumber)
                        .toList());
    }

    public List<Invited> invitationsTo(Portfolio household) {
        LocalDate day = today.date();
        Map<String, Contract> byNumber = household.contracts().stream()
                .filter(contract -> contract.phoneNumber() != null && contract.inForceOn(day))
                .collect(toMap(
                        contract -> requireNonNull(contract.phoneNumber()), identity(), (first, second) -> first));
        if (byNumber.isEmpty()) {
            return List.of();
        }
        return invitations.findByPhoneNumberInAndLastDayGreaterThanEqual(byNumber.keySet(), day).stream()
                .map(invitation -> {
                    Contract own = requireNonNull(byNumber.get(invitation.phoneNumber()));
                    return new Invited(
                            own.label(),
                            invitation.lastDay(),
                            new Wish(invitation.bundleId(), Wish.Action.ACCEPT, own.id(), null, null).address());
                })
                .toList();
    }
}
