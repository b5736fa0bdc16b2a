package hu.kapcsolat.unification;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.card.Wallet;
import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.ledger.Balance;
import hu.kapcsolat.platform.Phrase;
import java.util.List;

/**
 * What a registration will do.
 *
 * @param before each account as it is now
 * @param bundles the names of those that become active
 * @param endingBundles those that end, because one person may have only one
 */
record Effect(
        List<Customer> customers,
        List<Share> before,
        Balance joint,
        Wallet.Change cards,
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
