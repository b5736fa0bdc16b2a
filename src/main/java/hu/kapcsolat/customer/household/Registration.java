package hu.kapcsolat.customer.household;

import java.time.LocalDate;
import java.util.List;

/**
 * A declaration that two customer IDs, or the contracts of one, are handled as one.
 *
 * @param withCustomerId empty when the ID registers alone
 */
public record Registration(String customerId, String withCustomerId, LocalDate declaredOn) {

    public List<String> customerIds() {
        return withCustomerId.isEmpty() ? List.of(customerId) : List.of(customerId, withCustomerId);
    }
}
