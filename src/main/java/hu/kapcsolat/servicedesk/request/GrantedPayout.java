package hu.kapcsolat.servicedesk.request;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A payout on the request with that reference. {@code exportedAt} is null until it has gone to billing. */
public record GrantedPayout(
        String reference, Instant grantedAt, @Nullable Instant exportedAt, Payout payout) {}
