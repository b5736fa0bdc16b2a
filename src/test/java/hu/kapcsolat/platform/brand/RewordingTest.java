package hu.kapcsolat.platform.brand;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.support.Feeds;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RewordingTest {
    private static Translator with(String file, String content) {
        return new Translator(
                new Rewording(new Brand(Feeds.file(file, content).getParent().toString())));
    }

    @Test
    void aWordIsReplacedEverywhereWithItsArticle() {
        Translator own = with("brand.properties", "\uFEFFword.Kapcsolat=Őrtorony\n");

        assertThat(own.getMessage(Phrase.of("mail.code.subject", "1"), Translator.HUNGARIAN))
                .isEqualTo("Kód az Őrtorony portálhoz");
        assertThat(own.getMessage(Phrase.of("unify.wording", "1"), Locale.ENGLISH))
                .contains("the Őrtorony programme");
    }

    @Test
    void aTextMayHaveAnApostropheAndSeveralLines() {
        Translator own = with("texts_en.properties", "# Ours\nmail.pin-set=Your card's PIN \\\n  ({0}) is new.\n");

        assertThat(own.getMessage(Phrase.of("mail.pin-set", "1234"), Locale.ENGLISH))
                .isEqualTo("Your card’s PIN (1234) is new.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            texts_en.properties | mail.pin-sett=New {0}        | line 2: there is no text mail.pin-sett
            texts_en.properties | mail.pin-set=New             | line 2: mail.pin-set must have the placeholders
            texts_hu.properties | mail.pin-set=Új {0} {1}      | line 2: mail.pin-set must have the placeholders
            texts_en.properties | mail.pin-set=New {0,number}  | line 2: mail.pin-set must have the placeholders
            texts_en.properties | mail.pin-set=New {0          | line 2: its braces cannot be read
            texts_en.properties | pattern.day=x                | line 2: there is no text
            brand.properties    | accent=green                 | line 2: the file takes accent=#RRGGBB
            brand.properties    | colour=#00ff00               | line 2: the file takes accent=#RRGGBB
            brand.properties    | word.Kapcsolta=Ours          | line 2: no text has the word
            text_en.properties  | card.programme=Ours          | which the portal would ignore
            """)
    void aFaultStopsTheStartWithItsFileAndLine(String file, String line, String message) {
        assertThatThrownBy(() -> with(file, "\n" + line + "\n"))
                .isInstanceOf(RefusalException.class)
                .hasMessageContainingAll(file, message);
    }

    @Test
    void everyBuiltInTextPassesAsItsOwnOverride() {
        for (Locale language : Translator.LANGUAGES) {
            String all = Translator.rewordable(language).entrySet().stream()
                    .map(text -> text.getKey() + "=" + text.getValue().replace("\n", "\\n"))
                    .collect(joining("\n"));

            assertThat(with("texts_" + language + ".properties", all).getMessage(Phrase.of("card.programme"), language))
                    .isEqualTo("Kapcsolat");
        }
    }
}
