package hu.kapcsolat.customer.directory;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Digits;
import hu.kapcsolat.platform.text.Names;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One customer ID.
 *
 * @param framework under a framework agreement, and so outside the programme
 * @param groupId shared by the IDs that are handled as one; null until the ID is registered
 */
public record Customer(
        String id,
        CustomerType kind,
        String name,
        @Nullable LocalDate birthDate,
        @Nullable String companyNumber,
        @Nullable String email,
        @Nullable String address,
        boolean framework,
        @Nullable String groupId) {
    public static final int ID_LENGTH = 9;
    public static final int LONGEST_ADDRESS = 300;

    private static final Pattern EMAIL = Pattern.compile("[^\\s@<>,;:\"()\\[\\]\\\\]{1,64}@[\\p{L}\\d.-]{1,189}");

    public static boolean isEmail(String text) {
        return EMAIL.matcher(text).matches();
    }

    public String staffPage() {
        return "/staff/customers/" + id;
    }

    public String groupedId() {
        return Digits.grouped(3, id);
    }

    public boolean isBusiness() {
        return kind == CustomerType.BUSINESS;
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

    public Customer withEmail(String other) {
        return new Customer(id, kind, name, birthDate, companyNumber, other, address, framework, groupId);
    }

    public Phrase label() {
        return Phrase.of("format.comma", name, groupedId());
    }

    public Customer inGroup(String group) {
        return new Customer(id, kind, name, birthDate, companyNumber, email, address, framework, group);
    }
}
