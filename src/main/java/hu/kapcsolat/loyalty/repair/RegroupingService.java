package hu.kapcsolat.loyalty.repair;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.FormerPartnerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.RegistrationService;
import hu.kapcsolat.customer.household.StoredRegistration;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.ledger.TransferPoster;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/**
 * Brings accounts in step with their registrations after some were removed or restored. IDs that are parted keep their
 * own lots, get their own cards, and are told. It works in the caller's transaction.
 */
@Component
public class RegroupingService {
    private static final AuditAction PARTED = new AuditAction("parted");

    private final CustomerRepository customers;
    private final RegistrationService registrations;
    private final FormerPartnerRepository formerPartners;
    private final PortfolioLoader portfolios;
    private final Ledger ledger;
    private final TransferPoster transfers;
    private final CardService cards;
    private final NoticeService notices;
    private final AuditTrail audit;
    private final Today today;
    private final RepairQueueRepository repairs;

    RegroupingService(
            CustomerRepository customers,
            RegistrationService registrations,
            FormerPartnerRepository formerPartners,
            PortfolioLoader portfolios,
            Ledger ledger,
            TransferPoster transfers,
            CardService cards,
            NoticeService notices,
            AuditTrail audit,
            Today today,
            RepairQueueRepository repairs) {
        this.customers = customers;
        this.registrations = registrations;
        this.formerPartners = formerPartners;
        this.portfolios = portfolios;
        this.ledger = ledger;
        this.transfers = transfers;
        this.cards = cards;
        this.notices = notices;
        this.audit = audit;
        this.today = today;
        this.repairs = repairs;
    }

    public void regroup(CustomerIds named) {
        CustomerIds ids = customers.lockWidened(
                named,
                some -> registrations.withAppliedPartners(
                        formerPartners.withFormerPartners(customers.withGroups(some))));
        regroupLocked(ids);
        Portfolio portfolio = portfolios.of(ids);
        ledger.repay(portfolio, today.date());
        cards.bringUpToDate(ids, today.date());
    }

    /** Applies the pending ones among the registrations, and takes back the applied ones. The caller issues the new cards. */
    void reverse(CustomerIds locked, List<StoredRegistration> wrong) {
        registrations.reverse(wrong);
        regroupLocked(locked);
    }

    /** The IDs must be locked, with all that they are or were registered with. */
    private void regroupLocked(CustomerIds ids) {
        Map<CustomerId, List<Customer>> groups =
                customers.findAll(ids).stream().filter(Customer::isUnified).collect(groupingBy(Customer::householdId));
        Map<CustomerId, Customer> regrouped =
                registrations.regroup(ids).stream().collect(toMap(Customer::id, identity()));
        for (List<Customer> group : groups.values()) {
            List<Customer> now = group.stream()
                    .map(member -> requireNonNull(regrouped.get(member.id())))
                    .toList();
            if (!now.stream()
                    .allMatch(member -> member.isUnified()
                            && member.householdId().equals(now.get(0).householdId()))) {
                part(now);
            }
        }
    }

    private void part(List<Customer> members) {
        CustomerIds ids = members.stream().map(Customer::id).collect(toCustomerIds());
        String reference = References.next('K');
        formerPartners.add(ids);
        Portfolio parted = portfolios.of(customers.withGroups(formerPartners.withFormerPartners(ids)));
        transfers.post(parted, today.date(), reference);
        repairs.add(parted);
        // All of them know the joint card's number, and perhaps its PIN.
        cards.stopAll(ids, today.date());
        ids.forEach(id -> audit.record(PARTED, id, reference));
        notices.notify(members, reference, Phrase.of("parted.subject"), Phrase.of("parted"), "/");
    }
}
