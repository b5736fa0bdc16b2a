package hu.kapcsolat.loyalty.adjustment;

import hu.kapcsolat.customer.directory.CustomerId;
import org.springframework.data.annotation.Id;
import org.springframework.data.relational.core.mapping.Table;

/** Why staff added or took points. The ledger entry with the same reference has the amount. */
@Table("adjustment")
public record Adjustment(@Id String reference, CustomerId customerId, String reason) {}
