package hu.kapcsolat.identity.staff;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.SoftwareKey;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaffSignInTest extends EngineTest {
    private StaffAccountService accounts;
    private String password;

    @BeforeEach
    void anAgent() {
        accounts = beans.getBean(StaffAccountService.class);
        password = accounts.set("kata", "Made-up Kata", StaffRole.AGENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kata", "nobody"})
    void wrongPasswordsMeetAWait(String login) {
        IntStream.range(0, 5)
                .forEach(i -> assertThat(signIn(stranger(), login, "guess").problems())
                        .endsWith("is wrong"));
        assertThat(signIn(stranger(), login, password).problems()).startsWith("Too many");
    }

    @Test
    void aPasswordMustBeLong() {
        Visitor kata = stranger();
        signIn(kata, " Kata", password);
        assertThat(change(kata, "fourteen chars").problems()).contains("15 to 128");
        change(kata, "fifteen letters");
        assertThat(signIn(stranger(), "kata", "fifteen letters").location()).isEqualTo("/staff");
    }

    @Test
    void whoeverHasAPasskeyMustUseItUntilTheirAccountIsSetAgain() throws Exception {
        Visitor kata = stranger();
        signIn(kata, "kata", password);
        SoftwareKey.addTo(kata, "/staff/account/passkeys", "Laptop", password);

        assertThat(signIn(stranger(), "kata", password).problems()).contains("has a passkey");

        assertThat(signIn(stranger(), "kata", accounts.set("kata", "Made-up Kata", StaffRole.AGENT))
                        .location())
                .isEqualTo("/staff");
    }

    @Test
    void aPasskeyOpensOnlyTheBackOfficeAndDisablingEndsEverything() throws Exception {
        Visitor kata = stranger();
        signIn(kata, "kata", password);
        SoftwareKey key = SoftwareKey.addTo(kata, "/staff/account/passkeys", "Laptop", password);
        assertThat(key.signIn(stranger()).location()).isEqualTo("/login?passkey");
        assertThat(withKey(key)).isEqualTo("/staff");
        accounts.disable("kata");
        assertThat(List.of(kata.get("/staff").location(), withKey(key)))
                .containsExactly("/staff/login?ended", "/staff/login?passkey");
        assertThat(signIn(stranger(), "kata", password).status()).isEqualTo(422);
    }

    private String withKey(SoftwareKey key) throws Exception {
        Visitor visitor = stranger();
        return visitor.post(
                        "/staff/login/passkey",
                        key.assertion(visitor.post("/login/challenge").body(), "http://localhost"))
                .location();
    }

    private Visitor.Answer change(Visitor kata, String next) {
        return kata.post("/staff/account", "current", password, "newPassword", next, "repeated", next);
    }

    private static Visitor.Answer signIn(Visitor visitor, String login, String password) {
        return visitor.post("/staff/login", "login", login, "password", password);
    }
}
