package hu.kapcsolat.support;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A passkey authenticator in software: one ES256 key, with the few CBOR bytes that WebAuthn needs. */
public final class SoftwareKey {
    private static final HexFormat HEX = HexFormat.of();

    /** User present and verified. */
    private static final String FLAGS = "05";

    private final KeyPair pair;
    private final byte[] id;
    private String userHandle;

    private SoftwareKey(KeyPair pair, byte[] id) {
        this.pair = pair;
        this.id = id;
    }

    public static SoftwareKey generate() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        return new SoftwareKey(
                generator.generateKeyPair(),
                UUID.randomUUID().toString().substring(0, 16).getBytes(US_ASCII));
    }

    /** Reads what {@link #save} wrote. Such a key can sign in, but not be added again. */
    public static SoftwareKey load(Path file) throws IOException, GeneralSecurityException {
        List<String> lines = Files.readAllLines(file);
        PrivateKey secret = KeyFactory.getInstance("EC")
                .generatePrivate(new PKCS8EncodedKeySpec(Base64.getUrlDecoder().decode(lines.get(3))));
        SoftwareKey key = new SoftwareKey(
                new KeyPair(null, secret), Base64.getUrlDecoder().decode(lines.get(1)));
        key.userHandle = lines.get(2);
        return key;
    }

    public void save(Path file) throws IOException {
        Files.write(
                file,
                List.of(
                        "A made-up customer's passkey, for localhost: its ID, user handle and key.",
                        id(),
                        userHandle,
                        encode(pair.getPrivate().getEncoded())));
    }

    /** Returns the fields that answer a page's offer to add a passkey. */
    public String[] registration(Document page, String origin) throws GeneralSecurityException {
        Element form = page.selectFirst("[data-passkey=create]");
        userHandle = form.attr("data-user-id");
        return new String[] {
            "credentialId",
            id(),
            "clientData",
            encode(clientData("create", form.attr("data-challenge"), origin)),
            "attestation",
            encode(attestation())
        };
    }

    public static SoftwareKey addTo(Visitor visitor, String name) {
        return addTo(visitor, "/account/passkeys", name, Visitor.PASSWORD);
    }

    public static SoftwareKey addTo(Visitor visitor, String path, String name, String password) {
        try {
            SoftwareKey key = generate();
            String page = visitor.post(path, "name", name, "password", password).location();
            Visitor.Answer added =
                    visitor.post(page, key.registration(visitor.get(page).page(), "http://localhost"));
            assertThat(added.status()).as(added.problems()).isEqualTo(302);
            return key;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public String id() {
        return encode(id);
    }

    /** The fields of a sign-in that answers the challenge, as made on a page of the origin. */
    public String[] assertion(String challenge, String origin) throws GeneralSecurityException {
        byte[] clientData = clientData("get", challenge, origin);
        byte[] authenticatorData = HEX.parseHex(site() + FLAGS + "00000000");
        Signature signature = Signature.getInstance("SHA256withECDSA");
        signature.initSign(pair.getPrivate());
        signature.update(authenticatorData);
        signature.update(MessageDigest.getInstance("SHA-256").digest(clientData));
        return new String[] {
            "credentialId",
            id(),
            "clientData",
            encode(clientData),
            "authenticatorData",
            encode(authenticatorData),
            "signature",
            encode(signature.sign()),
            "userHandle",
            userHandle
        };
    }

    public Visitor.Answer signIn(Visitor visitor) throws GeneralSecurityException {
        return visitor.post(
                "/login/passkey", assertion(visitor.post("/login/challenge").body(), "http://localhost"));
    }

    /** {@code {fmt: "none", attStmt: {}, authData: …}}, whose 148 bytes end in the COSE key. */
    private byte[] attestation() throws GeneralSecurityException {
        java.security.spec.ECPoint point = ((java.security.interfaces.ECPublicKey) pair.getPublic()).getW();
        String coseKey = "a5010203262001215820%064x225820%064x".formatted(point.getAffineX(), point.getAffineY());
        String authData = site() + "45" + "00".repeat(20) + "0010" + HEX.formatHex(id) + coseKey;
        return HEX.parseHex("a363666d74646e6f6e656761747453746d74a06861757468446174615894" + authData);
    }

    private static String site() throws GeneralSecurityException {
        return HEX.formatHex(MessageDigest.getInstance("SHA-256").digest("localhost".getBytes(US_ASCII)));
    }

    private static byte[] clientData(String type, String challenge, String origin) {
        return "{\"type\":\"webauthn.%s\",\"challenge\":\"%s\",\"origin\":\"%s\"}"
                .formatted(type, challenge, origin)
                .getBytes(UTF_8);
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
