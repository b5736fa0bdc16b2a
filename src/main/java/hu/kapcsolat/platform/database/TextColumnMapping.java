package hu.kapcsolat.platform.database;

import hu.kapcsolat.platform.text.Names;
import java.util.Locale;
import java.util.function.Function;
import org.springframework.data.convert.ConverterBuilder;

/** Tells Spring Data JDBC how to store one of our types as text. A feature declares one as a bean. */
public record TextColumnMapping<T>(Class<T> type, Function<T, String> write, Function<String, T> read) {

    /** Constants are stored in small letters, as exports spell them. */
    public static <E extends Enum<E>> TextColumnMapping<E> ofEnum(Class<E> type) {
        return new TextColumnMapping<>(type, Names::code, code -> Enum.valueOf(type, code.toUpperCase(Locale.ROOT)));
    }

    ConverterBuilder.ConverterAware converters() {
        return ConverterBuilder.writing(type, String.class, write).andReading(read);
    }
}
