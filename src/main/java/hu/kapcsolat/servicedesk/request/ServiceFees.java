package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** The fees that the operator has set, from {@code KAPCSOLAT_FEES_*}. They are gross forints. */
@ConfigurationProperties("kapcsolat.fees")
public record ServiceFees(
        @Nullable Long entry,
        @Nullable Long relocation,
        @Nullable Long transfer,
        @Nullable Long suspension,
        @Nullable BigDecimal interestPercent) {

    /** The detail in which a request keeps the fee that it was filed with. */
    public record Agreed(@Nullable Long fee) {}

    public ServiceFees {
        if (Stream.of(entry, relocation, transfer, suspension, interestPercent)
                .anyMatch(figure -> figure != null && figure.doubleValue() < 0)) {
            throw new RefusalException("The KAPCSOLAT_FEES_ settings cannot be negative.");
        }
    }

    public Optional<BigDecimal> of(Fee fee) {
        Number figure = switch (fee) {
            case ENTRY -> entry;
            case RELOCATION -> relocation;
            case TRANSFER -> transfer;
            case SUSPENSION -> suspension;
            case INTEREST_PERCENT -> interestPercent;
        };
        return Optional.ofNullable(figure).map(set -> new BigDecimal(set.toString()));
    }

    /** Adds the fee to a new request's details, if it is set, so that a later change leaves the request alone. */
    public Answers fixIn(Answers details, Fee fee) {
        return of(fee).map(set -> details.with(new Agreed(set.longValue()))).orElse(details);
    }

    /** Returns the fee that the request was filed with, or else the one that has been set since. */
    public Optional<Long> agreedIn(ServiceRequest request, Fee fee) {
        return Optional.ofNullable(request.details().as(Agreed.class).fee())
                .or(() -> of(fee).map(BigDecimal::longValue));
    }

    /** Tells the subscriber what the request costs. */
    public Phrase inWords(ServiceRequest request, Fee fee) {
        return agreedIn(request, fee)
                .map(agreed -> Phrase.of("request.fee", agreed))
                .orElse(Phrase.of("request.fee.unknown"));
    }
}
