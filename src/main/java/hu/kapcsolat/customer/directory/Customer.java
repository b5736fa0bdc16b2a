package hu.kapcsolat.customer.directory;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The person or company behind one customer ID.
 * @param contactPhone null too once the number has left the contract that it was on, until billing sends another
 * @param framework whether it is under a framework agreement, and so outside the programme
 * @param groupId the lowest of the IDs that are handled as one with it; null until the ID is registered
 * @param erasedOn once this is set, the name is empty and the other personal fields are null
 */
public record Customer(
        CustomerId id,
        CustomerType type,
        String name,
        @Nullable LocalDate birthDate,
        @Nullable String companyNumber,
        @Nullable String email,
        @Nullable String contactPhone,
        @Nullable String address,
        boolean framework,
        @Nullable CustomerId groupId,
        @Nullable LocalDate erasedOn) {
    public static final int LONGEST_ADDRESS = 300;

    private static final Pattern EMAIL = Pattern.compile("[^\\s@<>,;:\"()\\[\\]\\\\]{1,64}@[\\p{L}\\d.-]{1,189}");

    public static boolean isEmail(String text) {
        return EMAIL.matcher(text).matches();
    }

    public String staffPage() {
        return "/staff/customers/" + id;
    }

    public String groupedId() {
        return id.grouped();
    }

    public boolean isBusiness() {
        return type == CustomerType.BUSINESS;
    }

    /** Returns the one ID that stands for its whole household. */
    public CustomerId householdId() {
        return requireNonNullElse(groupId, id);
    }

    public boolean isErased() {
        return erasedOn != null;
    }

    public boolean isUnified() {
        return groupId != null;
    }

    /** A missing birth date or company number proves nothing, so two blanks do not match. */
    public boolean isSamePersonAs(Customer other) {
        boolean sameIndividual = birthDate != null && birthDate.equals(other.birthDate) && Names.same(name, other.name);
        boolean sameCompany = companyNumber != null
                && other.companyNumber != null
                && Names.same(companyNumber.replace("-", ""), other.companyNumber.replace("-", ""));
        return sameIndividual || sameCompany;
    }

    public Phrase label() {
        return Phrase.of("format.comma", isErased() ? Phrase.of("customer.erased") : name, groupedId());
    }

    public Customer withStanding(CustomerType kind, boolean underFramework) {
        return new Customer(
                id,
                kind,
                name,
                birthDate,
                companyNumber,
                email,
                contactPhone,
                address,
                underFramework,
                groupId,
                erasedOn);
    }

    public Customer inGroup(@Nullable CustomerId group) {
        return new Customer(
                id, type, name, birthDate, companyNumber, email, contactPhone, address, framework, group, erasedOn);
    }
}
