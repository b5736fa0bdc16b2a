package hu.kapcsolat.feed.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.i18n.Translator;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsersTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1234.5|1234.50",
                "-1200|-1200",
                "1 234,50 Ft|1234.50",
                "1,234.50|1234.50",
                "1.234,50|1234.50",
                "1.234.567|1234567",
                "6.450,50 HUF|6450.50",
                "6450,- Ft|6450",
                "−12,5|-12.5",
                "1234-|-1234",
                "(1 234)|-1234",
                "1 234,50- Ft|-1234.50",
                "(1 234 Ft)|-1234",
                "– 500|-500",
                "6450.-|6450",
                "1234.500|1234.5",
                "0,500|0.5",
                "999999999.99|999999999.99"
            })
    void amountsAreReadHoweverTheyAreSpelled(String text, BigDecimal expected) {
        assertThat(NumberParser.amount(text)).isEqualByComparingTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"126, 126", "2:06, 126", "0:02:06, 126", "1:02:35, 3755", "75:00, 4500", "3 755, 3755"})
    void aCallsLengthIsReadAsSecondsOrAsAClockShowsIt(String text, int expected) {
        assertThat(NumberParser.DURATION.apply(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2:6", "2:60", "1:02:03:04", "2.5", "-126"})
    void aLengthThatIsNeitherIsRefused(String text) {
        assertThatThrownBy(() -> NumberParser.DURATION.apply(text)).isInstanceOf(InvalidValueException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.234|thousands or as decimals",
                "1,234 Ft|thousands or as decimals",
                "1,23E+15|not a number",
                "12 34|not a number",
                "-12-|not a number",
                "(-12)|not a number",
                "1.234.56|not a number",
                "1234.567|more than two decimals",
                "1000000000|too large",
                "NaN|not a number"
            })
    void aDoubtfulAmountIsRefused(String text, String cause) {
        assertThatThrownBy(() -> NumberParser.amount(text))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-11-03",
                "2026. 11. 03.",
                "2026.11.03",
                "2026/11/3",
                "20261103",
                "2026. november 3.",
                "2026. nov. 3.",
                "03.11.2026",
                "3 Nov 2026",
                "November 3, 2026",
                "2026-11-03 00:00:00",
                "2026-11-03T14:05",
                "2026. XI. 3.",
                "2026.xi.03",
                "3 XI 2026",
                "2026. november 3., kedd",
                "2026-11-03 (Tuesday)",
                "2026. 11. 03. 14:05",
                "2026-11-03T23:30:00+01:00",
                "2026-11-02T23:30:00Z",
                "2026-11-04 01:30:00.123+03",
                "2026-11-03 23:59:59 CET"
            })
    void datesAreReadHoweverTheyAreSpelled(String text) {
        assertThat(DateParser.day(text)).isEqualTo("2026-11-03");
    }

    @ParameterizedTest
    @CsvSource({
        "03/04/2026, day first or month first",
        "2026-02-29, not in the calendar",
        "2026-11, not a date",
        "0026-11-03, before 1900",
        "46329, not a date"
    })
    void aDoubtfulDateIsRefused(String text, String cause) {
        assertThatThrownBy(() -> DateParser.day(text))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03",
                "2026.03.",
                "2026. március",
                "2026. MARC.",
                "2026. III.",
                "2026. 03. hó",
                "III/2026",
                "2026-02-28T23:00:00Z",
                "202603",
                "3/2026",
                "March 2026",
                "2026-03-01"
            })
    void monthsAreReadHoweverTheyAreSpelled(String text) {
        assertThat(DateParser.month(text)).isEqualTo("2026-03-01");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-11-03 14:05, 2026-11-03T14:05",
        "2026. XI. 3. 14:05:09, 2026-11-03T14:05:09",
        "2026. február 3. 9:05, 2026-02-03T09:05",
        "3 Oct 2026 14:05 CEST, 2026-10-03T14:05",
        "2026. I. 3. 23:30 UTC, 2026-01-04T00:30",
        "2026-07-03T23:30:00Z, 2026-07-04T01:30"
    })
    void aCallsStartIsReadAsBudapestsClocksShowedIt(String text, LocalDateTime expected) {
        assertThat(DateParser.MOMENT.apply(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-11-03", "2026-11-03 24:05", "2026. tavasz 3. 14:05"})
    void aCallsStartNeedsARealDayAndTime(String text) {
        assertThatThrownBy(() -> DateParser.MOMENT.apply(text)).isInstanceOf(InvalidValueException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2903", "2029-03", "2029. március", "2029-03-31"})
    void aCardsExpiryIsReadAsItsMonth(String text) {
        assertThat(DateParser.cardExpiry(text)).isEqualTo("2029-03-01");
    }

    @Test
    void aDayOtherThanTheFirstIsNoMonth() {
        assertThatThrownBy(() -> DateParser.month("2026-03-02")).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void aCountMayReachItsLimitButNotPassIt() {
        assertThat(NumberParser.countUpTo(24).apply("24")).isEqualTo(24);
        assertThatThrownBy(() -> NumberParser.countUpTo(24).apply("25")).hasMessageContaining("too large");
    }

    @Test
    void aMessageNeverQuotesACardNumber() {
        assertThat(ImportReport.quoted("card 9000 0000 0000 0001\n")).isEqualTo("\"card …0001 \"");
    }

    @Property(seed = "20261210", tries = 300)
    void anyHungarianSpellingOfAnAmountReadsBack(
            @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long fillers) {
        BigDecimal amount = BigDecimal.valueOf(fillers, 2);
        String spelled = String.format(Translator.HUNGARIAN, "%,.2f Ft", amount).replace('\u00a0', ' ');

        assertThat(NumberParser.amount(spelled)).isEqualByComparingTo(amount);
    }
}
