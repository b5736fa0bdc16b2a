package hu.kapcsolat.customer.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.KeyedDigest;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * The token in a reminder's link. It is made from the address that the reminder went to, and so dies when that changes.
 */
@Component
class UnsubscribeTokens {
    private static final int DIGEST_LENGTH = 32;
    private final KeyedDigest digests;
    private final CustomerRepository customers;

    UnsubscribeTokens(KeyedDigest digests, CustomerRepository customers) {
        this.digests = digests;
        this.customers = customers;
    }

    String issue(CustomerId customerId, String address) {
        return customerId + "-"
                + digests.digest("unsubscribe " + customerId, address.toLowerCase(Locale.ROOT))
                        .substring(0, DIGEST_LENGTH);
    }

    Optional<CustomerId> ownerOf(String token) {
        return CustomerId.parse(token.replaceFirst("-.*", ""))
                .flatMap(customers::find)
                .filter(customer -> customer.email() != null
                        && MessageDigest.isEqual(
                                issue(customer.id(), customer.email()).getBytes(UTF_8), token.getBytes(UTF_8)))
                .map(Customer::id);
    }
}
