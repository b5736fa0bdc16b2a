package hu.kapcsolat.customer.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmsTextTest {
    @ParameterizedTest
    @CsvSource({
        "a, 160, 1",
        "a, 161, 2",
        "a, 306, 2",
        "a, 307, 3",
        "ő, 70, 1",
        "ő, 71, 2",
        "ő, 134, 2",
        "ő, 135, 3",
        "@, 71, 2"
    })
    void aTextIsCutWhereItsAlphabetRequires(String letter, int length, int parts) {
        assertThat(new SmsText(letter.repeat(length)).parts(1)).hasSize(parts);
    }

    @Test
    void anEmojiIsNeverCutInHalf() {
        SmsText text = new SmsText("😀".repeat(50));

        assertThat(text.parts(7).stream()
                        .map(part -> SmsText.decode(SmsPart.withHeader(part).content(), SmsText.UCS2)))
                .containsExactly("😀".repeat(33), "😀".repeat(17));
    }

    @ParameterizedTest
    @CsvSource({
        "smpp://portal:sesame-too-long@smsc, 8 in a password",
        "http://portal:sesame@smsc, its form is",
        "smpp://smsc:2775, its form is",
        "smpp://portal:ses ame@smsc, percent-encoded",
        "smpp://portal:sesame@smsc?sender=1777, only options",
        "smpp://portal:sesame@smsc?from=H%C5%B1s%C3%A9g, without accents"
    })
    void aMalformedUrlIsExplainedWithoutItsPassword(String url, String objection) {
        assertThatThrownBy(() -> SmppUrl.parse(url))
                .hasMessageContaining(objection)
                .hasMessageNotContaining("ses");
    }

    @Test
    void aUrlNeedsOnlyAnAccountAndAHost() {
        assertThat(SmppUrl.parse("smpps://portal@smsc?from=+36301777"))
                .isEqualTo(new SmppUrl(true, "smsc", 3550, "portal", "", "", "+36301777"));
    }
}
