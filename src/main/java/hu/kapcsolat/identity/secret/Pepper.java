package hu.kapcsolat.identity.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import hu.kapcsolat.platform.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * The secret that all hashes depend on. The database keeps its fingerprint, so a wrong or missing pepper stops
 * start-up instead of making every password wrong.
 */
@Component
final class Pepper {
    private static final int SHORTEST = 32;

    private final SecretKeySpec key;

    Pepper(
            Settings settings,
            @Value("${kapcsolat.pepper:}") String setting,
            Environment environment,
            PepperFingerprintRepository fingerprint)
            throws IOException {
        Path file = settings.data().toAbsolutePath().resolve("pepper");
        boolean inUse = fingerprint.exists();
        if (setting.isBlank() && !Files.exists(file) && (inUse || !EmbeddedDatabase.isChosenIn(environment))) {
            throw new RefusalException(
                    inUse
                            ? "The pepper is missing, and no password or PIN works without it. Restore " + file
                                    + ", or set KAPCSOLAT_PEPPER to its content."
                            : "An external database needs a pepper. Set KAPCSOLAT_PEPPER to at least 32 random characters (openssl rand -hex 32),"
                                    + " the same on every node, and keep a copy apart from the database's backups.");
        }
        String source = setting.isBlank() ? file.toString() : "KAPCSOLAT_PEPPER";
        String pepper = setting.isBlank() ? PrivateFiles.secret(file) : setting.strip();
        if (pepper.length() < SHORTEST) {
            throw new RefusalException(
                    "The pepper in " + source + " is too short: it needs at least " + SHORTEST + " random characters.");
        }
        key = new SecretKeySpec(pepper.getBytes(UTF_8), "HmacSHA256");
        String own = mix("fingerprint");
        if (!fingerprint.putIfAbsent(own).equals(own)) {
            throw new RefusalException("The pepper in " + source
                    + " is not the one that this database's passwords were stored with. Restore the right one.");
        }
    }

    String mix(String text) {
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
