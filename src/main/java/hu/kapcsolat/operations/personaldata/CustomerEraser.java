package hu.kapcsolat.operations.personaldata;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.servicedesk.request.ServiceRequestRepository;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

/**
 * Erases customers, in the caller's transaction and under the caller's locks.
 *
 * <p>An erased customer keeps their ID, their contracts' IDs and every figure, because the ledger and the exports rest
 * on those. They also stay in their unified group, so the others keep every lot. All that says who they were is gone.
 */
@Component
class CustomerEraser {

    private static final AuditAction ERASED = new AuditAction("erased");

    private final ErasureRepository repository;
    private final MentionRepository mentions;
    private final PortfolioLoader portfolios;
    private final RegistrationRepository registrations;
    private final ServiceRequestRepository requests;
    private final ChargeRepository charges;
    private final ClosedMonthRepository closedMonths;
    private final Ledger ledger;
    private final NoticeService notices;
    private final AuditTrail audit;
    private final Today today;

    CustomerEraser(
            ErasureRepository repository,
            MentionRepository mentions,
            PortfolioLoader portfolios,
            RegistrationRepository registrations,
            ServiceRequestRepository requests,
            ChargeRepository charges,
            ClosedMonthRepository closedMonths,
            Ledger ledger,
            NoticeService notices,
            AuditTrail audit,
            Today today) {
        this.repository = repository;
        this.mentions = mentions;
        this.portfolios = portfolios;
        this.registrations = registrations;
        this.requests = requests;
        this.charges = charges;
        this.closedMonths = closedMonths;
        this.ledger = ledger;
        this.notices = notices;
        this.audit = audit;
        this.today = today;
    }

    List<Phrase> objectionsTo(CustomerId id) {
        Portfolio household = portfolios.householdOf(id);
        List<Contract> contracts = household.contractsOf(id);
        boolean shared = !staying(household, CustomerIds.of(id)).isEmpty();
        Map<ContractId, List<Invoice>> bills = new HashMap<>();
        contracts.forEach(contract -> bills.put(
                contract.id(), charges.historyOf(contract.id(), today.month()).all()));
        long balance = shared
                ? 0
                : ledger.lotsOf(household.customerIds())
                        .balance(household.accounts(), today.date())
                        .points();
        return new ErasureRules(
                        contracts,
                        requests.of(CustomerIds.of(id)),
                        bills,
                        balance,
                        shared,
                        registrations.findAll(CustomerIds.of(id)).stream()
                                .anyMatch(one -> one.effective()
                                        && !one.applied()
                                        && one.registration().withCustomerId() != null),
                        closedMonths.lastFinished().orElse(null))
                .objections(today.date());
    }

    void erase(CustomerIds ids, Actor actor) {
        for (CustomerId id : ids) {
            Portfolio household = portfolios.householdOf(id);
            List<Customer> staying = staying(household, ids);
            household.units().stream()
                    .filter(unit -> staying.contains(unit.customer()))
                    .findFirst()
                    .ifPresent(heir -> repository.handOver(id, heir.id()));
            redactMentions(
                    id,
                    mentions.findAcquaintances(id).plus(household.customerIds()).minus(ids));
            // Those who have left too have no points and no card to hear about.
            if (household.contracts().stream().anyMatch(contract -> !contract.endedBefore(today.date()))) {
                notices.notify(
                        staying,
                        References.next('E'),
                        Phrase.of("erasure.subject"),
                        Phrase.of("erasure.news", id.grouped()),
                        "/account");
            }
        }
        mentions.deleteByPhoneNumber(ids);
        mentions.deleteCounts(mentions.findNetworkAddresses(ids).stream()
                .map(CurrentRequest::networkOf)
                .toList());
        repository.erase(ids, today.date());
        ids.forEach(id -> audit.recordAs(actor, ERASED, id, ""));
    }

    /** Returns those of the household who are left once these are erased. */
    static List<Customer> staying(Portfolio household, CustomerIds leaving) {
        return household.customers().stream()
                .filter(customer -> !customer.isErased() && !leaving.contains(customer.id()))
                .toList();
    }

    /** A name or an address that another customer has too is theirs to keep. The longest go first, as one may hold another. */
    private void redactMentions(CustomerId id, CustomerIds others) {
        if (!others.isEmpty()) {
            Set<String> theirs = mentions.findIdentifiers(others);
            mentions.findIdentifiers(CustomerIds.of(id)).stream()
                    .filter(text -> theirs.stream()
                            .noneMatch(kept -> kept.toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT))))
                    .sorted(Comparator.comparing(String::length).reversed())
                    .forEach(text -> mentions.redact(others, text));
        }
    }
}
