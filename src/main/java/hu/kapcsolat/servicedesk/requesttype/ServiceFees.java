package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.platform.RefusalException;
import java.math.BigDecimal;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The figures that the terms leave to the operator, from {@code KAPCSOLAT_FEES_*}. Fees are gross forints.
 *
 * @param interestPercent a year's interest on late payment
 */
@ConfigurationProperties("kapcsolat.fees")
record ServiceFees(long entry, long relocation, long transfer, long suspension, BigDecimal interestPercent) {
    ServiceFees {
        if (entry < 0 || relocation < 0 || transfer < 0 || suspension < 0 || interestPercent.signum() < 0) {
            throw new RefusalException("The KAPCSOLAT_FEES_ settings cannot be negative.");
        }
    }
}
