package hu.kapcsolat.identity.signin;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PasswordRulesTest {

    @ParameterizedTest
    @CsvSource({
        "52840, 52 840,",
        "11112, 11112,",
        "77777, 77777, equal",
        "34567, 34567, run",
        "43210, 43210, run",
        "00301, 00301, default",
        "52840, 52841, repeat",
        "5284, 1, new-length"
    })
    void aPasswordIsFiveDigitsThatAreNotObviousTypedTwice(String typed, String repeated, String error) {
        FormErrors errors = new FormErrors();

        String password = PasswordRules.chosen(new CustomerId("100200301"), typed, repeated, errors);

        assertThat(errors.all().values())
                .map(Phrase::key)
                .isEqualTo(error == null ? List.of() : List.of("password.error." + error));
        assertThat(password).isEqualTo(typed.length() == 5 ? typed : "");
    }
}
