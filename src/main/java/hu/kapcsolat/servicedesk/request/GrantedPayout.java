package hu.kapcsolat.servicedesk.request;

import java.time.Instant;

/** A payout that has gone to billing, on the request with that reference. */
public record GrantedPayout(String reference, Instant grantedAt, Payout payout) {}
