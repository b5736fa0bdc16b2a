package hu.kapcsolat.platform;

import java.util.HexFormat;
import org.springframework.security.core.token.Sha512DigestUtils;
import org.springframework.security.crypto.keygen.KeyGenerators;

/** Random secrets that are too long to guess, so that a plain hash of one is safe to keep. */
public final class Tokens {
    private Tokens() {}

    /** Returns that many random bytes, in hexadecimal. */
    public static String random(int bytes) {
        return HexFormat.of().formatHex(KeyGenerators.secureRandom(bytes).generateKey());
    }

    public static String hash(String token) {
        return Sha512DigestUtils.shaHex(token).substring(0, 64);
    }
}
