package hu.kapcsolat.platform.brand;

import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.platform.i18n.TextEditor;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.Names;
import java.text.Format;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Applies the operator's words and texts to the built-in ones, and refuses any that could not be shown. */
@Component
record Rewording(Brand brand) implements TextEditor {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\s*(\\d+)\\s*(?:,\\s*(\\w+))?");

    @Override
    public void edit(Map<Locale, Map<String, String>> texts) {
        for (Brand.Setting word : brand.words()) {
            if (!word.value().matches("[^{}'|#<]+")
                    || texts.values().stream()
                            .flatMap(own -> own.values().stream())
                            .noneMatch(text -> wholeWord(word).matcher(text).find())) {
                throw word.fault("no text has the word \"" + word.key()
                        + "\", or its replacement is empty or has one of { } ' | # <.");
            }
            texts.forEach((language, own) ->
                    own.replaceAll((key, text) -> Translator.isText(key) ? replace(word, text, language) : text));
        }
        texts.forEach((language, own) -> {
            for (Brand.Setting override : brand.settingsIn("texts_" + language + ".properties")) {
                String builtIn = own.get(override.key());
                if (builtIn == null || !Translator.isText(override.key())) {
                    throw override.fault("there is no text " + override.key() + ".");
                }
                own.put(override.key(), checked(override, builtIn));
            }
        });
    }

    private static Pattern wholeWord(Brand.Setting word) {
        return Pattern.compile("(?<![\\p{L}\\d_])(?:([Aa])z? )?" + Pattern.quote(word.key()) + "(?![\\p{L}\\d_])");
    }

    /** The Hungarian article before the word changes with its first letter. */
    private static String replace(Brand.Setting word, String text, Locale language) {
        boolean vowel = "aeiou".indexOf(Names.key(word.value() + "x").charAt(0)) >= 0;
        return wholeWord(word)
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement((found.group(1) == null
                                ? ""
                                : found.group(1) + (vowel ? (language.equals(Translator.HUNGARIAN) ? "z" : "n") : "")
                                        + " ")
                        + word.value()));
    }

    /** A plain apostrophe would hide the placeholders after it. */
    private static String checked(Brand.Setting override, String builtIn) {
        String text = override.value().replace('\'', '’');
        Set<String> wanted = placeholders(builtIn, false);
        try {
            Format[] unused = new MessageFormat(text).getFormats();
        } catch (IllegalArgumentException malformed) {
            throw override.fault("its braces cannot be read (" + malformed.getMessage() + ").");
        }
        if (text.isEmpty()
                || !placeholders(text, false).equals(wanted)
                || !placeholders(builtIn, true).containsAll(placeholders(text, true))) {
            throw override.fault(
                    override.key() + " must have the placeholders of the built-in text, and no others: " + builtIn);
        }
        return text;
    }

    /** Returns their numbers, or those that take a number with their formats. */
    private static Set<String> placeholders(String text, boolean formatted) {
        return PLACEHOLDER
                .matcher(text)
                .results()
                .filter(found -> !formatted || found.group(2) != null)
                .map(found -> found.group(1) + (formatted ? found.group(2) : ""))
                .collect(toSet());
    }
}
