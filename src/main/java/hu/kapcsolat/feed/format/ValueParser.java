package hu.kapcsolat.feed.format;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.contract.PhoneNumbers;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Digits;
import hu.kapcsolat.platform.text.Names;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Reads the fields that are neither dates nor numbers. Each method returns the value as it is stored. */
public final class ValueParser {

    private static final Pattern ZERO_DECIMALS = Pattern.compile("[.,]0{1,2}$");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[Ee]\\+\\d+");
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "igen", "i", "igaz");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "nem", "hamis");
    private static final int LONGEST_LIST = 1000;

    private ValueParser() {}

    /** A spreadsheet drops leading zeros, and may add decimals. */
    public static String customerId(String text) {
        String whole = ZERO_DECIMALS.matcher(text).replaceFirst("");
        String padded = whole.matches("[1-9]\\d{0,7}") ? "0".repeat(CustomerId.LENGTH - whole.length()) + whole : whole;
        return CustomerId.parse(padded)
                .map(CustomerId::value)
                .orElseThrow(() -> InvalidValueException.of(text, Phrase.of("value.customer-id")));
    }

    /** Reads the ID of a contract, a bundle or an offer. */
    public static String reference(String text) {
        if (SCIENTIFIC.matcher(text).matches()) {
            throw InvalidValueException.of(text, Phrase.of("value.shortened"));
        }
        if (!Names.isId(text)) {
            throw InvalidValueException.of(text, Phrase.of("value.id"));
        }
        return text;
    }

    public static String sponsorPair(String text) {
        String[] ids = text.split(":", -1);
        if (ids.length != 2) {
            throw InvalidValueException.of(text, Phrase.of("value.pair"));
        }
        return reference(ids[0].strip()) + ":" + reference(ids[1].strip());
    }

    public static String email(String text) {
        if (!Customer.isEmail(text)) {
            throw InvalidValueException.of(text, Phrase.of("value.email"));
        }
        return text;
    }

    /** A spreadsheet turns 0630… into 630…, which is too long to be an area code's number. */
    public static String phoneNumber(String text) {
        return PhoneNumbers.canonical(text.matches("6\\d{8,9}") ? "0" + text : text)
                .orElseThrow(() -> InvalidValueException.of(text, Phrase.of("value.phone")));
    }

    /** A called number is kept as the bill prints it, since it may be a short code or have its last digits hidden. */
    public static String calledNumber(String text) {
        if (SCIENTIFIC.matcher(text).matches()) {
            throw InvalidValueException.of(text, Phrase.of("value.shortened"));
        }
        return within(40, text.replaceAll("[|\\s]+", " "));
    }

    /** Reads a voucher's code, which a spreadsheet may have shortened if it is all digits. */
    public static String code(int longest, String text) {
        if (SCIENTIFIC.matcher(text).matches()) {
            throw InvalidValueException.of(text, Phrase.of("value.shortened"));
        }
        return within(longest, text);
    }

    public static String cardNumber(String text) {
        String digits = Digits.exactly(CardNumber.LENGTH, text)
                .orElseThrow(() -> InvalidValueException.of(text, Phrase.of("value.card")));
        if (!CardNumber.isValid(digits)) {
            throw InvalidValueException.of(digits, Phrase.of("value.check-digit"));
        }
        return digits;
    }

    public static boolean yesOrNo(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw InvalidValueException.of(text, Phrase.of("value.yes-or-no"));
        }
        return YES.contains(word);
    }

    public static Function<String, Object> text(int longest) {
        return text -> within(longest, Normalizer.normalize(text, Normalizer.Form.NFC));
    }

    public static Function<String, Object> list(UnaryOperator<String> item) {
        return text -> within(
                LONGEST_LIST,
                Arrays.stream(text.split("\\|", -1))
                        .map(String::strip)
                        .filter(part -> !part.isEmpty())
                        .map(item)
                        .collect(joining("|")));
    }

    /** The map gives the code for each spelling, as {@link KeywordMatcher#key} has it. */
    static Function<String, Object> oneOf(List<String> codes, Map<String, String> bySpelling) {
        return text -> {
            String code = codes.contains(text) ? text : bySpelling.get(KeywordMatcher.key(text));
            if (code == null) {
                throw InvalidValueException.of(
                        text,
                        Phrase.of(
                                "value.not-one-of", String.join(", ", codes), KeywordMatcher.suggestion(text, codes)));
            }
            return code;
        };
    }

    private static String within(int longest, String text) {
        if (text.length() > longest) {
            throw InvalidValueException.of(text, Phrase.of("value.long", longest));
        }
        return text;
    }
}
