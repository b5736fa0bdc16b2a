package hu.kapcsolat.service;

import hu.kapcsolat.platform.Refusal;
import java.math.BigDecimal;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The figures that the terms leave to the operator, from {@code KAPCSOLAT_FEES_*}. Fees are gross forints.
 *
 * @param interestPercent a year's interest on late payment
 */
@ConfigurationProperties("kapcsolat.fees")
record Fees(long entry, long relocation, long transfer, long suspension, BigDecimal interestPercent) {
    Fees {
        if (entry < 0 || relocation < 0 || transfer < 0 || suspension < 0 || interestPercent.signum() < 0) {
            throw new Refusal("The KAPCSOLAT_FEES_ settings cannot be negative.");
        }
    }
}
