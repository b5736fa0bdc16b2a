package hu.kapcsolat.customer.contract;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber;
import java.util.Optional;
import java.util.regex.Pattern;

/** Phone numbers in the one spelling that is stored and compared: {@code +36 30 123 4567}. */
public final class PhoneNumbers {
    private static final PhoneNumberUtil LIBRARY = PhoneNumberUtil.getInstance();
    private static final Pattern DIALLABLE = Pattern.compile("[+\\d\\s\\p{Z}\\p{Pd}()/.]{6,30}");

    private PhoneNumbers() {}

    /** Takes +36, 0036, 06 or no prefix, with any spaces, brackets, slashes and hyphens. */
    public static Optional<String> canonical(String typed) {
        if (!DIALLABLE.matcher(typed).matches()) {
            return Optional.empty();
        }
        try {
            Phonenumber.PhoneNumber number = LIBRARY.parse(typed.replaceAll("[^+\\d]", ""), "HU");
            return LIBRARY.isPossibleNumberWithReason(number) == PhoneNumberUtil.ValidationResult.IS_POSSIBLE
                    ? Optional.of(LIBRARY.format(number, PhoneNumberUtil.PhoneNumberFormat.INTERNATIONAL))
                    : Optional.empty();
        } catch (NumberParseException e) {
            return Optional.empty();
        }
    }

    public static boolean isHungarianMobile(String canonical) {
        return canonical.matches("\\+36 (20|30|31|50|70) \\d{3} \\d{4}");
    }

    /** Whether the number is surely a landline's, which shows no SMS. */
    public static boolean isLandline(String canonical) {
        try {
            return LIBRARY.getNumberType(LIBRARY.parse(canonical, "HU")) == PhoneNumberUtil.PhoneNumberType.FIXED_LINE;
        } catch (NumberParseException e) {
            return false;
        }
    }
}
