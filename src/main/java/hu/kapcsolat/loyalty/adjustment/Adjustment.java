package hu.kapcsolat.loyalty.adjustment;

import hu.kapcsolat.customer.directory.CustomerId;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.relational.core.mapping.Table;

/** Why staff or a bonus added or took points. The ledger entry with the same reference has the amount.
 *
 * @param bonusKey the row of the {@code bonuses} feed that it is for */
@Table("adjustment")
public record Adjustment(
        @Id String reference,
        CustomerId customerId,
        String reason,
        @Nullable String bonusKey) {}
