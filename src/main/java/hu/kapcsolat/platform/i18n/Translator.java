package hu.kapcsolat.platform.i18n;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.platform.time.Today;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.MessageFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.stereotype.Component;

/**
 * Turns phrases into words, with the texts in {@code messages/<area>/<feature>_<language>.properties}. Dates and months
 * among the arguments are spelled out in the reader's language. A Hungarian date comes without its full stop, so that a
 * text can add a suffix instead.
 */
@Component("messageSource")
public final class Translator extends StaticMessageSource {
    public static final Locale HUNGARIAN = Locale.forLanguageTag("hu");
    public static final List<Locale> LANGUAGES = List.of(HUNGARIAN, Locale.ENGLISH);

    private final Map<String, DateTimeFormatter> formatters = new ConcurrentHashMap<>();

    public Translator(TextEditor editor) {
        Map<Locale, Map<String, String>> texts = LANGUAGES.stream().collect(toMap(identity(), Translator::builtIn));
        editor.edit(texts);
        texts.forEach((language, own) -> addMessages(own, language));
    }

    /** Returns the texts that an operator can reword, by key. */
    public static SortedMap<String, String> rewordable(Locale language) {
        SortedMap<String, String> texts = new TreeMap<>(builtIn(language));
        texts.keySet().removeIf(key -> !isText(key));
        return texts;
    }

    /** The patterns of dates and the joints of phrases are no texts. */
    public static boolean isText(String key) {
        return !key.startsWith("pattern.") && !key.startsWith("format.");
    }

    private static Map<String, String> builtIn(Locale language) {
        Map<String, String> texts = new HashMap<>();
        try {
            for (Resource file : new PathMatchingResourcePatternResolver()
                    .getResources("classpath*:messages/**/*_" + language + ".properties")) {
                PropertiesLoaderUtils.loadProperties(new EncodedResource(file, UTF_8))
                        .forEach((key, text) -> texts.put((String) key, (String) text));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }

    /** Returns the words for the command line and the log, which are always in English. */
    public static String inEnglish(Phrase phrase) {
        return Shared.INSTANCE.getMessage(phrase, Locale.ENGLISH).replace('\u00a0', ' ');
    }

    public BilingualText inBothLanguages(Phrase phrase) {
        return new BilingualText(getMessage(phrase, Locale.ENGLISH), getMessage(phrase, HUNGARIAN));
    }

    @Override
    protected @Nullable MessageFormat resolveCode(String key, Locale locale) {
        return super.resolveCode(key, supportedLanguage(locale));
    }

    @Override
    protected @Nullable String resolveCodeWithoutArguments(String key, Locale locale) {
        return super.resolveCodeWithoutArguments(key, supportedLanguage(locale));
    }

    @Override
    protected Object[] resolveArguments(Object @Nullable [] arguments, @Nullable Locale locale) {
        Locale language = supportedLanguage(locale);
        return Arrays.stream(super.resolveArguments(arguments, language))
                .map(argument -> formatArgument(argument, language))
                .toArray();
    }

    private Object formatArgument(Object argument, Locale language) {
        if (argument instanceof Instant time) {
            return format("pattern.time", time.atZone(Today.ZONE), language);
        }
        if (argument instanceof LocalDate day) {
            return format("pattern.day", day, language);
        }
        if (argument instanceof YearMonth month) {
            return format("pattern.month", month, language);
        }
        return argument instanceof Month month ? month.getDisplayName(TextStyle.SHORT, language) : argument;
    }

    private String format(String patternKey, TemporalAccessor value, Locale language) {
        return formatters
                .computeIfAbsent(
                        patternKey + language,
                        any -> DateTimeFormatter.ofPattern(getMessage(patternKey, null, language), language))
                .format(value);
    }

    private static Locale supportedLanguage(@Nullable Locale locale) {
        return locale != null && locale.getLanguage().equals("en") ? Locale.ENGLISH : HUNGARIAN;
    }

    /** The texts are loaded when a command first says something, because many say nothing. */
    private static final class Shared {
        static final Translator INSTANCE = new Translator(texts -> {});
    }
}
