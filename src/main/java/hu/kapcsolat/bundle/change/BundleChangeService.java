package hu.kapcsolat.bundle.change;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.order.BundleOrderRepository;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Works out and carries out changes. The review page and the confirmation run the same rules. */
@Component
class BundleChangeService {

    private static final AuditAction BUNDLE_CHANGED = new AuditAction("bundle_changed");
    private static final AttemptLimit INVITATIONS = AttemptLimit.within(Duration.ofDays(1), "invitations", 10);

    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final PricingLoader pricingLoader;
    private final BundleOrderRepository orders;
    private final ContractOwnerRepository owners;
    private final InvitationRepository invitations;
    private final BundleWatcher watch;
    private final NoticeService notices;
    private final AttemptLimiter attempts;
    private final Today today;
    private final AuditTrail audit;
    private final BundleChangeLog log;

    BundleChangeService(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            PricingLoader pricingLoader,
            BundleOrderRepository orders,
            ContractOwnerRepository owners,
            InvitationRepository invitations,
            BundleWatcher watch,
            NoticeService notices,
            AttemptLimiter attempts,
            Today today,
            AuditTrail audit,
            BundleChangeLog log) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.pricingLoader = pricingLoader;
        this.orders = orders;
        this.owners = owners;
        this.invitations = invitations;
        this.watch = watch;
        this.notices = notices;
        this.attempts = attempts;
        this.today = today;
        this.audit = audit;
        this.log = log;
    }

    record Review(BundleChangeRules rules, BundleChange change) {
        Pricing after() {
            return rules.pricing().withChangedFacts(facts -> facts.with(change.after()));
        }
    }

    /** The holder is loaded too, because an invited number is not linked to the bundle yet. */
    Optional<Review> review(CustomerId customerId, BundleChangeRequest request) {
        return parties(customerId, request).flatMap(ids -> {
            Pricing pricing = pricingLoader.of(portfolios.of(customers.withGroups(ids)));
            return pricing.bundle(requireNonNull(request.bundle()))
                    .map(bundle -> rulesFor(pricing, bundle, portfolios.householdOf(customerId)))
                    .flatMap(rules -> rules.evaluate(request).map(change -> new Review(rules, change)));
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

    /** Reviews it under the lock of both parties. */
    Optional<Review> reviewLocked(CustomerId customerId, BundleChangeRequest request) {
        parties(customerId, request).ifPresent(customers::lockGroups);
        return review(customerId, request);
    }

    /** Returns the objection, if there is one. */
    Optional<Phrase> confirm(Review review, CustomerId customerId, String reference) {
        BundleChange change = review.change();
        if (change.objection() != null) {
            return Optional.of(change.objection());
        }
        if (change.sent() != null
                && attempts.claim(INVITATIONS, customerId.value()).isPresent()) {
            return Optional.of(Phrase.of("change.error.invitations"));
        }
        carryOut(review, customerId, reference);
        return Optional.empty();
    }

    private void carryOut(Review review, CustomerId customerId, String reference) {
        BundleChange change = review.change();
        BundleChangeRules rules = review.rules();

        orders.save(rules.order(), change.after(), rules.today());
        log.record(reference, rules.pricing(), review.after());
        if (change.answered() != null) {
            invitations.delete(change.answered());
        }
        if (change.sent() != null) {
            send(change.sent(), rules);
        }

        Bundle after = review.after().bundle(rules.order().id()).orElseThrow();
        Bundle.Phase now = after.on(rules.today());
        List<Contract> members = Stream.concat(rules.members().stream(), now.assessment().contracts().stream())
                .toList();
        CustomerIds told = Stream.concat(
                        Stream.of(customerId, rules.order().customerId()),
                        members.stream().map(Contract::customerId))
                .collect(toCustomerIds());
        boolean turnsUnsaid = now.state() != rules.bundle().on(rules.today()).state()
                && !change.after().isOverOn(rules.today());
        Phrase text = turnsUnsaid
                ? Phrase.of("format.then", change.news(), Phrase.of("bundle.news", now.state(), after.name()))
                : change.news();
        audit.record(
                BUNDLE_CHANGED,
                rules.order().customerId(),
                change.question().key() + " " + rules.order().id() + " " + reference);
        // An invitation that is sent or declined changes nothing for the numbers.
        boolean bySms = after.tellsBySms() && !change.after().equals(rules.order());
        notices.notifyWithSms(
                customers.findAll(told),
                bySms ? members : List.of(),
                reference,
                Phrase.of("bundle.news.subject", after.name()),
                text,
                "/bundles");
        watch.markNotified(after);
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
        notices.notify(
                customers.findAll(owners.withNumberOn(invitation.phoneNumber(), rules.today())),
                References.next('N'),
                Phrase.of("invitation.news.subject", rules.bundle().name()),
                text,
                "/bundles");
    }

    private Optional<CustomerIds> parties(CustomerId customerId, BundleChangeRequest request) {
        return Optional.ofNullable(request.bundle())
                .flatMap(orders::holderOf)
                .map(holder -> CustomerIds.of(customerId, holder));
    }
}
