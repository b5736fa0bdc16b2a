package hu.kapcsolat.portal.overview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import hu.kapcsolat.bundle.change.PendingInvitation;
import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.bundle.status.BundleView;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.LevelOutlook;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.redemption.RewardLinks;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Link;
import hu.kapcsolat.servicedesk.announcement.Announcement;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Something that the subscriber should know or do, with where to do it. */
record AttentionItem(boolean urgent, Phrase text, List<Link> links) {
    private static final int MOST = 12;

    public String icon() {
        return urgent ? "warning" : "info";
    }

    /** Returns all that needs the household's attention, urgent items first. */
    static List<AttentionItem> of(
            Portfolio household,
            List<AccountSummary> accounts,
            List<BundleView> bundles,
            List<PendingInvitation> invitations,
            List<Announcement> announcements,
            List<Card> lockedCards,
            LocalDate today) {
        List<AttentionItem> all = new ArrayList<>(holds(household, today));
        for (AccountSummary summary : accounts) {
            UnaryOperator<Phrase> naming = text -> accounts.size() == 1
                    ? text
                    : Phrase.of("format.labelled", summary.account().label(), text);
            ofAccount(summary, today)
                    .forEach(item -> all.add(new AttentionItem(item.urgent, naming.apply(item.text), item.links)));
        }
        invitations.forEach(invited -> all.add(linked(
                false,
                Phrase.of("invitation.waiting", invited.number(), invited.lastDay()),
                invited.address(),
                "invitation.answer")));
        announcements.forEach(announcement ->
                all.add(linked(false, announcement.heading(), announcement.page(), "announcement.read")));
        lockedCards.forEach(card -> all.add(linked(
                true,
                Phrase.of("attention.pin.locked", card.number().lastFour()),
                "/cards/" + card.id() + "/pin/reset",
                "pin.reset")));
        all.addAll(defaultPins(accounts));
        bundles.stream()
                .filter(bundle -> bundle.state() == BundleState.WAITING || bundle.state() == BundleState.PAUSED)
                .forEach(bundle -> all.add(
                        bundle.waitsOnlyForRegistration()
                                ? linked(
                                        false,
                                        Phrase.of("attention.bundle.register", bundle.name()),
                                        "/unify",
                                        "attention.unify.action")
                                : linked(
                                        false,
                                        Phrase.of("attention.bundle", bundle.name()),
                                        "/bundles",
                                        "attention.bundle.action")));
        if (accounts.size() > 1) {
            all.add(linked(false, Phrase.of("attention.unify", accounts.size()), "/unify", "attention.unify.action"));
        }
        all.sort(comparing(item -> !item.urgent));
        return all.size() <= MOST
                ? all
                : Stream.concat(
                                all.stream().limit(MOST),
                                Stream.of(linked(
                                        false,
                                        Phrase.of("attention.more", all.size() - MOST),
                                        "/services",
                                        "services.title")))
                        .toList();
    }

    private static List<AttentionItem> holds(Portfolio household, LocalDate today) {
        return household.contracts().stream()
                .flatMap(contract -> contract.holds().stream()
                        .filter(hold -> hold.covers(today) && (hold.isDebt() || contract.inForceOn(today)))
                        .map(hold -> new AttentionItem(
                                hold.isDebt(),
                                Phrase.of(
                                        hold.isDebt() ? "attention.debt" : "attention.hold",
                                        hold.label(),
                                        contract.label(),
                                        hold.from()),
                                List.of(
                                        hold.isDebt()
                                                ? new Link("/bills", Phrase.of("debt.see"))
                                                : new Link(
                                                        "/services/" + contract.slug(),
                                                        Phrase.of("rewards.see-hold"))))))
                .toList();
    }

    private static List<AttentionItem> ofAccount(AccountSummary summary, LocalDate today) {
        List<AttentionItem> items = new ArrayList<>();
        Balance.Expiry next = summary.balance().nextExpiry();
        if (next != null
                && next.isWithin(Balance.Expiry.WARNING_DAYS, today)
                && !summary.standing().losesNothing()) {
            items.add(new AttentionItem(
                    false,
                    Phrase.of(
                            summary.standing().spending().isAllowed() ? "attention.expiry" : "attention.expiry.paused"),
                    RewardLinks.waysToKeepPoints(summary.standing())));
        }
        if (summary.balance().debt() > 0) {
            items.add(linked(
                    false,
                    Phrase.of("points.debt", Points.inWords(summary.balance().debt())),
                    "/points?account=" + URLEncoder.encode(summary.account().key(), UTF_8) + "#statement",
                    "statement.title"));
        }
        if (summary.isFrozen()) {
            items.add(linked(false, Phrase.of("attention.frozen"), "/#levels", "attention.frozen.action"));
        }
        for (LevelOutlook outlook : summary.outlooks()) {
            if (outlook.risk() != null) {
                items.add(linked(true, outlook.risk(), "/points/scores", "overview.scores"));
            }
        }
        Card card = summary.card() == null ? null : summary.card().card();
        if (card != null && card.blocked()) {
            items.add(linked(
                    true,
                    Phrase.of("decline.card_blocked"),
                    "/cards/" + card.id() + "/replace",
                    "card-action.replace"));
        } else if (card != null && card.isExpiredOn(today)) {
            items.add(linked(true, Phrase.of("cards.expired"), "/cards", "attention.card.action"));
        }
        return items;
    }

    private static List<AttentionItem> defaultPins(List<AccountSummary> accounts) {
        List<Card> cards = accounts.stream()
                .flatMap(summary -> Stream.ofNullable(summary.card()))
                .map(AccountCard::card)
                .filter(card -> card.hasDefaultPin() && !card.blocked())
                .toList();
        if (cards.isEmpty()) {
            return List.of();
        }
        String link = cards.size() == 1 ? "/cards/" + cards.get(0).id() + "/pin" : "/cards";
        return List.of(linked(false, Phrase.of("attention.pin", cards.size()), link, "attention.pin.action"));
    }

    private static AttentionItem linked(boolean urgent, Phrase text, String link, String actionKey) {
        return new AttentionItem(urgent, text, List.of(new Link(link, Phrase.of(actionKey))));
    }
}
