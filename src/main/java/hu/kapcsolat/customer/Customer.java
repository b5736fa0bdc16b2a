package hu.kapcsolat.customer;

import hu.kapcsolat.platform.Digits;
import hu.kapcsolat.platform.Names;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One customer ID.
 *
 * @param framework under a framework agreement, and so outside the programme
 * @param groupId shared by the IDs that are handled as one; null until the ID is registered
 */
public record Customer(
        String id,
        Kind kind,
        String name,
        @Nullable LocalDate birthDate,
        @Nullable String companyNumber,
        @Nullable String email,
        @Nullable String address,
        boolean framework,
        @Nullable String groupId) {
    public static final int ID_LENGTH = 9;

    public enum Kind {
        INDIVIDUAL,
        BUSINESS
    }

    public String groupedId() {
        return Digits.grouped(3, id);
    }

    public boolean isBusiness() {
        return kind == Kind.BUSINESS;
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

    Customer inGroup(String group) {
        return new Customer(id, kind, name, birthDate, companyNumber, email, address, framework, group);
    }
}
