package hu.kapcsolat.platform.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats of pictures and documents that can be uploaded. A file is known by its first bytes, whatever its name says. */
public enum FileFormat {
    JPG("image/jpeg", "\\xFF\\xD8\\xFF"),
    PNG("image/png", "\\x89PNG\\r\\n\\x1A\\n"),
    WEBP("image/webp", "RIFF.{4}WEBP"),
    HEIC("image/heic", ".{4}ftyp(hei[cx]|mif1|hevc)"),
    PDF("application/pdf", "%PDF-\\d");

    private static final int SIGNATURE_BYTES = 16;

    public final String mediaType;
    private final Pattern signature;

    FileFormat(String mediaType, String signature) {
        this.mediaType = mediaType;
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
    }

    public static Optional<FileFormat> of(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, SIGNATURE_BYTES), ISO_8859_1);
        return Arrays.stream(values())
                .filter(format -> format.signature.matcher(start).lookingAt())
                .findFirst();
    }
}
