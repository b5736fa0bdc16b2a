package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import java.util.Set;

/** The made-up customers who sign in by password alone on any device. Only the demo has one. */
public record SecondStepExemption(Set<CustomerId> customerIds) {}
