package hu.kapcsolat.identity.signin;

import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.identity.session.SignInRegistry;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import org.springframework.stereotype.Component;

/** Ends subscribers' sign-ins from outside: at the operator's word, or because the account has closed. */
@Component
public class SignOutService {

    private final SignInRegistry signIns;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final AuditTrail audit;
    private final Today today;

    SignOutService(
            SignInRegistry signIns,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            AuditTrail audit,
            Today today) {
        this.signIns = signIns;
        this.customers = customers;
        this.portfolios = portfolios;
        this.audit = audit;
        this.today = today;
    }

    public void signOut(CustomerId id) {
        if (customers.find(id).isEmpty()) {
            throw new RefusalException("There is no customer " + id + ".");
        }
        signIns.endAll(new SubscriberPrincipal(id));
        audit.record(SignInAuditActions.SIGN_INS_ENDED, id, "all");
    }

    /** Ends the sign-ins of staff too. */
    public void signOutEverybody() {
        signIns.endEverybodys();
        audit.record(SignInAuditActions.SIGN_INS_ENDED, null, "everybody");
    }

    public void signOutClosedAccounts() {
        List<CustomerId> signedIn = signIns.owners().stream()
                .flatMap(owner -> SubscriberPrincipal.customerIdOf(owner).stream())
                .toList();
        for (int first = 0; first < signedIn.size(); first += CustomerRepository.CHUNK_SIZE) {
            CustomerIds ids = CustomerIds.of(
                    signedIn.subList(first, Math.min(first + CustomerRepository.CHUNK_SIZE, signedIn.size())));
            Portfolio portfolio = portfolios.of(customers.withGroups(ids));
            for (List<Customer> household : portfolio.customers().stream()
                    .collect(groupingBy(Customer::householdId))
                    .values()) {
                List<Contract> contracts = household.stream()
                        .flatMap(member -> portfolio.contractsOf(member.id()).stream())
                        .toList();
                if (AccountClosure.isClosed(contracts, today.date())) {
                    household.forEach(member -> signIns.endAll(new SubscriberPrincipal(member.id())));
                }
            }
        }
    }
}
