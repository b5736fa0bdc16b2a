package hu.kapcsolat.bundle.change;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.order.BundleOrderRepository;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Works out and carries out changes. The review page and the confirmation run the same rules. */
@Component
class BundleChangeService {
    private static final AttemptLimit INVITATIONS = AttemptLimit.within(Duration.ofDays(1), "invitations", 10);

    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final PricingLoader pricings;
    private final BundleOrderRepository orders;
    private final InvitationRepository invitations;
    private final BundleWatcher watch;
    private final NoticeService notices;
    private final AttemptLimiter tries;
    private final Today today;
    private final TransactionRunner transactions;
    private final AuditTrail audit;

    BundleChangeService(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            PricingLoader pricings,
            BundleOrderRepository orders,
            InvitationRepository invitations,
            BundleWatcher watch,
            NoticeService notices,
            AttemptLimiter tries,
            Today today,
            TransactionRunner transactions,
            AuditTrail audit) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.pricings = pricings;
        this.orders = orders;
        this.invitations = invitations;
        this.watch = watch;
        this.notices = notices;
        this.tries = tries;
        this.today = today;
        this.transactions = transactions;
        this.audit = audit;
    }

    record Review(BundleChangeRules rules, BundleChange change) {
        Pricing after() {
            return rules.pricing().supposing(facts -> facts.with(change.after()));
        }
    }

    /** The holder is loaded too, because an invited number is not linked to the bundle yet. */
    Optional<Review> review(String customerId, BundleChangeRequest wish) {
        return parties(customerId, wish).flatMap(ids -> {
            Pricing pricing = pricings.of(portfolios.of(customers.withGroups(ids)));
            return pricing.bundle(requireNonNull(wish.bundle()))
                    .map(bundle -> rulesFor(pricing, bundle, portfolios.householdOf(customerId)))
                    .flatMap(rules -> rules.work(wish).map(change -> new Review(rules, change)));
        });
    }

    BundleChangeRules rulesFor(Pricing pricing, Bundle bundle, Portfolio household) {
        LocalDate day = today.date();
        return new BundleChangeRules(
                pricing,
                bundle,
                household,
                invitations.findByBundleIdAndLastDayGreaterThanEqual(
                        bundle.order().id(), day),
                day);
    }

    /** Returns the objection, if there is one. Confirming a reference again does nothing more. */
    Optional<Phrase> confirm(String customerId, BundleChangeRequest wish, String reference) {
        return transactions.write(() -> {
            customers.lockGroups(parties(customerId, wish).orElseThrow(Pages::notFound));
            if (notices.has(customerId, reference)) {
                return Optional.empty();
            }
            Review review = review(customerId, wish).orElseThrow(Pages::notFound);
            BundleChange change = review.change();
            Optional<Phrase> objection = Optional.ofNullable(change.objection())
                    .or(() -> Optional.ofNullable(change.sent())
                            .flatMap(any -> tries.claim(INVITATIONS, customerId))
                            .map(bar -> Phrase.of("change.error.invitations")));
            if (objection.isEmpty()) {
                carryOut(review, customerId, reference);
            }
            return objection;
        });
    }

    private void carryOut(Review review, String customerId, String reference) {
        BundleChange change = review.change();
        BundleChangeRules rules = review.rules();
        orders.save(rules.order(), change.after(), rules.today());
        Optional.ofNullable(change.answered()).ifPresent(invitations::delete);
        Optional.ofNullable(change.sent()).ifPresent(invitation -> send(invitation, rules));

        Bundle after = review.after().bundle(rules.order().id()).orElseThrow();
        Bundle.Phase now = after.on(rules.today());
        Stream<String> members = Stream.concat(rules.members().stream(), now.assessment().contracts().stream())
                .map(Contract::customerId);
        List<String> told = Stream.concat(Stream.of(customerId, rules.order().customerId()), members)
                .distinct()
                .toList();
        boolean turnsUnsaid = now.state() != rules.bundle().on(rules.today()).state()
                && !change.after().isOverOn(rules.today());
        Phrase text = turnsUnsaid
                ? Phrase.of("format.then", change.news(), Phrase.of("bundle.news", now.state(), after.name()))
                : change.news();
        audit.record(
                AuditAction.BUNDLE_CHANGED,
                rules.order().customerId(),
                change.question().key() + " " + rules.order().id() + " " + reference);
        notices.tell(customers.all(told), reference, Phrase.of("bundle.news.subject", after.name()), text);
        watch.remember(after);
    }

    private void send(Invitation invitation, BundleChangeRules rules) {
        invitations
                .findByBundleIdAndPhoneNumber(invitation.bundleId(), invitation.phoneNumber())
                .ifPresent(invitations::delete);
        invitations.save(invitation);
        Phrase inviter =
                rules.household().contract(invitation.sponsorId()).orElseThrow().label();
        Phrase text = Phrase.of(
                "invitation.news", rules.bundle().name(), invitation.phoneNumber(), inviter, invitation.lastDay());
        notices.tell(
                customers.withNumber(invitation.phoneNumber(), rules.today()),
                References.next('N'),
                Phrase.of("invitation.news.subject", rules.bundle().name()),
                text);
    }

    private Optional<List<String>> parties(String customerId, BundleChangeRequest wish) {
        return Optional.ofNullable(wish.bundle()).flatMap(orders::holderOf).map(holder -> List.of(customerId, holder));
    }
}
