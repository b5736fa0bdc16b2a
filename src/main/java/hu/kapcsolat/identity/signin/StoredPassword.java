package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import org.springframework.data.annotation.Id;
import org.springframework.data.relational.core.mapping.Table;

/** The hash of a password that a customer has chosen. A customer who is still on the default has none. */
@Table("password")
record StoredPassword(@Id CustomerId customerId, String hash) {}
