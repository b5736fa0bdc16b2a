package hu.kapcsolat.portal.unification;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.card.CardUpdate;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;

/**
 * What a registration will do.
 *
 * @param before each account as it is now
 * @param bundles the names of those that become active
 * @param endingBundles those that end, because one person may have only one
 */
record UnificationPreview(
        List<Customer> customers,
        List<Share> before,
        Balance joint,
        CardUpdate cards,
        List<String> bundles,
        List<String> endingBundles) {

    record Share(Account account, long points) {}

    public Phrase wording() {
        return Phrase.of("unify.wording", customerIds());
    }

    String customerIds() {
        return customers.stream().map(Customer::groupedId).collect(joining(", "));
    }
}
