package hu.kapcsolat.portal.unification;

import hu.kapcsolat.customer.directory.CustomerId;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.relational.core.mapping.Table;

/** What the subscriber declared, when, in which words, and under which version of the terms. */
@Table("declaration")
record Declaration(
        @Id @Nullable Long id,
        String reference,
        CustomerId customerId,
        String customerIds,
        LocalDate declaredOn,
        LocalDateTime recordedAt,
        String wording,
        String cardAddress,
        @Nullable String termsVersion) {

    public Instant time() {
        return recordedAt.toInstant(ZoneOffset.UTC);
    }
}
