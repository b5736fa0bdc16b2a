package hu.kapcsolat.customer.household;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A declaration that two customer IDs, or the contracts of one, are handled as one.
 * @param withCustomerId null when the ID registers alone
 */
public record Registration(CustomerId customerId, @Nullable CustomerId withCustomerId, LocalDate declaredOn) {

    public CustomerIds customerIds() {
        return withCustomerId == null ? CustomerIds.of(customerId) : CustomerIds.of(customerId, withCustomerId);
    }

    /** Returns both IDs as a form's value spells them. */
    public String key() {
        return withCustomerId == null ? customerId.value() : customerId + "-" + withCustomerId;
    }
}
