package hu.kapcsolat.bundle.change;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.springframework.stereotype.Component;

/** Lists the changes that a household can be offered, by asking the same rules that would carry them out. */
@Component
public class BundleMenuService {
    /** Trying a swap works the whole household out again. */
    private static final int MOST_SWAPS = 20;

    private final BundleChangeService changes;
    private final OpenInvitationRepository invitations;
    private final Today today;
    private final BundleWatcher watch;

    BundleMenuService(
            BundleChangeService changes, OpenInvitationRepository invitations, Today today, BundleWatcher watch) {
        this.changes = changes;
        this.invitations = invitations;
        this.today = today;
        this.watch = watch;
    }

    public BundleMenu menu(Pricing pricing, Bundle bundle, Portfolio household) {
        BundleChangeRules rules = changes.rulesFor(pricing, bundle, household);
        String id = bundle.order().id();
        List<MenuItem> choices = new ArrayList<>();
        BiConsumer<BundleChangeRequest, Phrase> offer = (request, label) -> rules.evaluate(request)
                .ifPresent(change -> choices.add(new MenuItem(label, request.address(), change.objection())));
        if (rules.evaluate(BundleChangeRequest.of(id, BundleChangeRequest.Action.INVITE, null))
                .isPresent()) {
            choices.add(new MenuItem(
                    Phrase.of("choice.invite"),
                    "/bundles/invite?bundle=" + URLEncoder.encode(id, UTF_8),
                    rules.onceAMonth().orElse(null)));
        }
        rules.invitations()
                .forEach(invitation -> offer.accept(
                        new BundleChangeRequest(
                                id, BundleChangeRequest.Action.WITHDRAW, null, null, null, invitation.id()),
                        Phrase.of("choice.withdraw", invitation.phoneNumber())));
        List<Contract> mobiles = household.contracts().stream()
                .filter(contract -> !contract.service().isHome() && contract.inForceOn(rules.today()))
                .limit(MOST_SWAPS)
                .toList();
        for (Contract member : rules.members()) {
            offer.accept(
                    BundleChangeRequest.of(id, BundleChangeRequest.Action.REMOVE, member.id()),
                    Phrase.of("choice.remove", member.label()));
            mobiles.forEach(mobile -> offer.accept(
                    new BundleChangeRequest(
                            id, BundleChangeRequest.Action.PRIMARY, mobile.id(), member.id(), null, null),
                    Phrase.of("choice.primary", mobile.label(), member.label())));
        }
        offer.accept(
                BundleChangeRequest.of(id, BundleChangeRequest.Action.CANCEL, null),
                Phrase.of("choice.cancel", bundle.name()));
        return new BundleMenu(
                choices,
                rules.invitations().stream()
                        .filter(invitation ->
                                household.contract(invitation.sponsorId()).isPresent())
                        .map(Invitation::phoneNumber)
                        .toList());
    }

    public Query<List<PendingInvitation>> invitationsTo(Portfolio household) {
        LocalDate day = today.date();
        Map<String, Contract> byNumber = household.contracts().stream()
                .filter(contract -> contract.phoneNumber() != null && contract.inForceOn(day))
                .collect(toMap(
                        contract -> requireNonNull(contract.phoneNumber()), identity(), (first, second) -> first));

        return invitations
                .to(byNumber.keySet(), day)
                .map(this::toLiveGroups)
                .map(open -> open.stream()
                        .filter(invitation -> invitation.isFor(requireNonNull(byNumber.get(invitation.phoneNumber()))))
                        .map(invitation -> {
                            Contract own = requireNonNull(byNumber.get(invitation.phoneNumber()));
                            return new PendingInvitation(
                                    own.label(),
                                    invitation.lastDay(),
                                    BundleChangeRequest.of(
                                                    invitation.bundleId(), BundleChangeRequest.Action.ACCEPT, own.id())
                                            .address());
                        })
                        .toList());
    }

    private List<Invitation> toLiveGroups(List<Invitation> open) {
        List<String> ended =
                watch.endedAmong(open.stream().map(Invitation::bundleId).toList());
        return open.stream()
                .filter(invitation -> !ended.contains(invitation.bundleId()))
                .toList();
    }
}
