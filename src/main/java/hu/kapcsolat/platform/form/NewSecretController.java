package hu.kapcsolat.platform.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.security.crypto.encrypt.AesGcmBytesEncryptor;
import org.springframework.security.crypto.encrypt.BytesEncryptor;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * Shows staff a new secret that is stored only as a hash. A double press must not lose it, so it waits in the session for a
 * minute. It is sealed with the session's ID, which the database does not have.
 */
@Controller
public class NewSecretController {

    private static final String PATH = "/staff/secrets/";
    private static final Duration SHOWN_FOR = Duration.ofMinutes(1);

    private final Clock clock;

    NewSecretController(Clock clock) {
        this.clock = clock;
    }

    private record Sealed(String key, Phrase about, String back, String secret, Instant until)
            implements Serializable {}

    /** Goes to the page that shows the secret. The text beside it is the form's key with {@code .once}. */
    public ModelAndView show(FormPage form, String secret) {
        String reference = References.next('Z');
        HttpSession session = CurrentRequest.get().getSession();
        session.setAttribute(
                nameOf(reference, session),
                new Sealed(
                        form.key(),
                        form.about(),
                        form.back(),
                        HexFormat.of().formatHex(cipher(session).encrypt(secret.getBytes(UTF_8))),
                        clock.instant().plus(SHOWN_FOR)));
        return Pages.redirect(PATH + reference);
    }

    @GetMapping(PATH + "{reference}")
    ModelAndView page(@PathVariable String reference, HttpSession session, RedirectAttributes flash) {
        if (session.getAttribute(nameOf(reference, session)) instanceof Sealed sealed
                && clock.instant().isBefore(sealed.until())) {
            return new ModelAndView("platform/form/new-secret")
                    .addObject("page", new FormPage(sealed.key(), sealed.about(), sealed.back(), Form.of()))
                    .addObject(
                            "secret",
                            new String(cipher(session).decrypt(HexFormat.of().parseHex(sealed.secret())), UTF_8));
        }
        session.removeAttribute(nameOf(reference, session));
        return Pages.warned("/staff", flash, Phrase.of("form.secret-gone"));
    }

    /** Once the session has a new ID, it no longer finds what it could not open. */
    private static String nameOf(String reference, HttpSession session) {
        return "secret." + Tokens.hash(reference + session.getId());
    }

    private static BytesEncryptor cipher(HttpSession session) {
        return AesGcmBytesEncryptor.withSecretKey(
                        new SecretKeySpec(HexFormat.of().parseHex(Tokens.hash(PATH + session.getId())), "AES"))
                .build();
    }
}
