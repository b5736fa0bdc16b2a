package hu.kapcsolat.feed.reading;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.InvalidValueException;
import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** A cell of a workbook. What a number or a date stands for depends on the column that reads it. */
sealed interface SheetCell {
    SheetCell EMPTY = new Text("");

    String text();

    @Nullable
    Object readAs(FeedColumn column);

    static SheetCell ofError(String error, String address) {
        return new Unreadable(error, Phrase.of("cell.error", address, error));
    }

    static SheetCell ofNumber(BigDecimal value, CellFormat format, boolean from1904, String address) {
        if (format.isDate()) {
            return Day.of(value, format, from1904, address);
        }
        Unreadable notPlain = new Unreadable(value.toString(), Phrase.of("cell.not-plain", address));
        if (format.showsSeconds()) {
            return new Length(
                    value.multiply(BigDecimal.valueOf(DateUtil.SECONDS_PER_DAY))
                            .setScale(0, RoundingMode.HALF_UP)
                            .toPlainString(),
                    notPlain);
        }
        return format.changesMeaning() ? notPlain : new Figure(value, format);
    }

    /** A time, as its number of seconds. One that shows no seconds is not among these, since 2:06 is stored as hours but was typed as minutes. */
    record Length(String text, Unreadable otherwise) implements SheetCell {

        @Override
        public @Nullable Object readAs(FeedColumn column) {
            return column.isLength() ? column.read(text) : otherwise.readAs(column);
        }
    }

    record Text(String text) implements SheetCell {
        @Override
        public @Nullable Object readAs(FeedColumn column) {
            return column.read(text);
        }
    }

    /** A cell whose value cannot be known. */
    record Unreadable(String text, Phrase reason) implements SheetCell {
        @Override
        public Object readAs(FeedColumn column) {
            throw new InvalidValueException(reason);
        }
    }

    /** A spreadsheet takes an ID such as 2026-11 for a date, so only a column of dates accepts one. */
    record Day(String text, String withTime, String address) implements SheetCell {

        /** This is the number of 1 January 10000. */
        private static final int END_OF_TIME = 2_958_466;

        static SheetCell of(BigDecimal value, CellFormat format, boolean from1904, String address) {
            if (value.doubleValue() < 1 || value.doubleValue() >= END_OF_TIME) {
                return new Unreadable(value.toString(), Phrase.of("cell.no-date", address));
            }
            LocalDateTime time = DateUtil.getLocalDateTime(value.doubleValue(), from1904, true);
            boolean wholeDate = format.showsDay() || time.getDayOfMonth() == 1;
            return new Day(
                    wholeDate
                            ? time.toLocalDate().toString()
                            : YearMonth.from(time).toString(),
                    time.toString(),
                    address);
        }

        @Override
        public @Nullable Object readAs(FeedColumn column) {
            if (column.isMoment()) {
                return column.read(withTime);
            }
            if (column.read(text) instanceof LocalDate day) {
                return day;
            }
            throw new InvalidValueException(Phrase.of("cell.date", address, text));
        }
    }

    /** A number, with the 15 digits that a spreadsheet keeps. */
    record Figure(BigDecimal value, CellFormat format) implements SheetCell {
        private static final int DIGITS_KEPT = 15;
        private static final int DECIMALS_KEPT = 2;

        public Figure {
            value = value.round(new MathContext(DIGITS_KEPT)).stripTrailingZeros();
        }

        /** A longer number has lost its last digits. In this form no reader takes it for a whole card number. */
        @Override
        public String text() {
            return isShortened() ? String.format(Locale.ROOT, "%.2E", value) : format.asText(value);
        }

        /** An amount is read in figures, and anything else as it is shown. */
        @Override
        public @Nullable Object readAs(FeedColumn column) {
            Object read = column.read(column.isNumeric() && !isShortened() ? amount().toPlainString() : text());
            // A spreadsheet drops the zero from a month that is typed as 2026.10.
            if (read instanceof LocalDate && text().endsWith(".1")) {
                throw InvalidValueException.of(text(), Phrase.of("cell.january-or-october"));
            }
            return read;
        }

        /** Whether it is an exact amount of which the cell shows only a part. */
        boolean hidesDecimals() {
            return amount().scale() > format.decimals().orElse(Integer.MAX_VALUE);
        }

        /** A formula's result can have more decimals than money has. It is then rounded as the cell shows it. */
        private BigDecimal amount() {
            return value.scale() > DECIMALS_KEPT && format.decimals().isPresent()
                    ? value.setScale(format.decimals().getAsInt(), RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                    : value;
        }

        private boolean isShortened() {
            return Math.abs(value.precision() - value.scale()) > DIGITS_KEPT;
        }
    }
}
