package hu.kapcsolat.loyalty.card;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinTest extends EngineTest {
    private Visitor anna;
    private String path;

    @BeforeEach
    void annaHasACardWhoseDefaultPinIs001() {
        startWith(new Feeds().person(ANNA).sim("m", ANNA).add("levels", ANNA + ",m,gold,2026-01-01,9000000000000001"));
        anna = signedIn(ANNA);
        path = "/cards/" + cardOf(ANNA) + "/pin";
    }

    @Test
    void theDefaultPinIsReplacedOnlyWithThePassword() {
        assertThat(anna.get(path).page().select("main input[type=password]").eachAttr("name"))
                .containsExactly("password", "newPin", "repeated");

        assertThat(change("001", "740").status()).isEqualTo(422);

        assertThat(everyRow().get("card"))
                .singleElement()
                .extracting(card -> card.get("pin_hash"))
                .isNull();
    }

    @Test
    void aChangeTakesTheCurrentPinAndReplacesIt() {
        choose("740");

        assertThat(change("002", "555").problems()).startsWith("That is not this card’s PIN");
        assertThat(change("740", "001").problems()).contains("other than the card number’s last three");
        assertThat(anna.post(path, "current", "740", "newPin", "555", "repeated", "556")
                        .problems())
                .contains("same new PIN");

        assertThat(change("001", "555").status()).isEqualTo(422);
        assertThat(change("740", "555").status()).isEqualTo(302);
        assertThat(jdbc.sql("SELECT pin_hash FROM card").query(String.class).single())
                .startsWith("$argon2id$");
        assertThat(mail())
                .hasSize(2)
                .allSatisfy(letter -> assertThat(letter.body()).doesNotContain("9000000000000001", "740", "555"));
    }

    @ParameterizedTest
    @CsvSource({"4, 302", "5, 422"})
    void fiveWrongPinsLockItUntilThePasswordResetsIt(int wrongTries, int rightPinGives) {
        choose("123");
        IntStream.range(0, wrongTries).forEach(i -> change("999", "740"));
        assertThat(change("123", "740").status()).isEqualTo(rightPinGives);

        assertThat(anna.post(path + "/reset", "password", "11112", "newPin", "318", "repeated", "318")
                        .status())
                .isEqualTo(422);
        choose("318");
        assertThat(change("318", "555").status()).isEqualTo(302);
    }

    @Test
    void newNumbersPassLuhnAndPrintMasked() {
        assertThat(CardNumber.isValid("4539148803436467")).isTrue();
        assertThat(CardNumber.isValid("4539148803436476")).isFalse();
        assertThat(Stream.generate(CardNumber::random).limit(200))
                .doesNotHaveDuplicates()
                .allSatisfy(number -> assertThat(number.toString()).matches("•••• \\d{4}"));
    }

    private void choose(String pin) {
        assertThat(anna.post(path + "/reset", "password", Visitor.PASSWORD, "newPin", pin, "repeated", pin)
                        .location())
                .isEqualTo("/cards");
    }

    private Visitor.Answer change(String current, String pin) {
        return anna.post(path, "current", current, "newPin", pin, "repeated", pin);
    }
}
