package hu.kapcsolat.platform;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;

/**
 * Every feature's texts, from {@code messages/<feature>_<language>.properties}. Dates and months among the arguments
 * are spelled out in the reader's language. A Hungarian date comes without its full stop, so that a text can add a
 * suffix instead.
 */
@Component("messageSource")
public class Messages extends ResourceBundleMessageSource {
    public static final Locale HUNGARIAN = Locale.forLanguageTag("hu");
    public static final List<Locale> LANGUAGES = List.of(HUNGARIAN, Locale.ENGLISH);

    private static final String ENDING = "_en.properties";

    public Messages() throws IOException {
        for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:messages/*" + ENDING)) {
            addBasenames("messages/" + requireNonNull(file.getFilename()).replace(ENDING, ""));
        }
        setDefaultEncoding("UTF-8");
        setDefaultLocale(HUNGARIAN);
    }

    @Override
    protected Object[] resolveArguments(Object @Nullable [] arguments, @Nullable Locale locale) {
        Locale language = requireNonNullElse(locale, HUNGARIAN);
        return Arrays.stream(super.resolveArguments(arguments, language))
                .map(argument -> spelled(argument, language))
                .toArray();
    }

    private Object spelled(Object argument, Locale language) {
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
        return DateTimeFormatter.ofPattern(getMessage(patternKey, null, language), language)
                .format(value);
    }
}
