package hu.kapcsolat.identity.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.platform.LockFile;
import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import hu.kapcsolat.platform.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * The secret that all hashes depend on. The database keeps its fingerprint, so a wrong or missing pepper stops
 * start-up instead of making every password wrong.
 *
 * <p>A hash cannot be made again without its password, so the first pepper stays mixed into them all. A later pepper
 * seals each hash by encrypting it, and the database keeps the earlier peppers encrypted too. So the operator holds
 * only the latest, and an earlier one is of no use against the database as it is after the change.
 */
@Component
final class Pepper {

    private static final int SHORTEST = 32;
    private static final Pattern SEALED = Pattern.compile("\\$sealed\\$(\\d+)\\$(.+)");

    private final Path file;
    private final String setting;
    private final PepperRepository repository;

    /** All the peppers that there have been, the present one last. */
    private volatile List<PepperKey> keys;

    Pepper(
            Settings settings,
            @Value("${kapcsolat.pepper:}") String setting,
            Environment environment,
            PepperRepository repository) {
        this.file = settings.data().toAbsolutePath().resolve("pepper");
        this.setting = setting.strip();
        this.repository = repository;
        boolean inUse = repository.find().isPresent();
        if (setting.isBlank() && !Files.exists(file) && (inUse || !EmbeddedDatabase.isChosenIn(environment))) {
            throw new RefusalException(
                    inUse
                            ? "The pepper is missing, and no password or PIN works without it. Restore " + file
                                    + ", or set KAPCSOLAT_PEPPER to its content."
                            : "An external database needs a pepper. Set KAPCSOLAT_PEPPER to at least 32 random characters (openssl rand -hex 32),"
                                    + " the same on every node, and keep a copy apart from the database's backups.");
        }
        keys = load();
    }

    String mix(String text) {
        return keys.get(0).mix(text);
    }

    /** Returns the hash as it is to be stored. */
    String seal(String hash) {
        List<PepperKey> known = keys;
        int latest = known.size() - 1;
        return latest == 0
                ? hash
                : "$sealed$" + latest + "$" + known.get(latest).encrypt(hash);
    }

    String unseal(String stored) {
        Matcher sealed = SEALED.matcher(stored);
        if (!sealed.matches()) {
            return stored;
        }
        int number = Integer.parseInt(sealed.group(1));
        if (number >= keys.size()) {
            refresh();
        }
        return keys.get(number).decrypt(sealed.group(2));
    }

    /** Takes up a change that another process has made, or refuses if this one has not been given the new pepper. */
    void refresh() {
        if (repository
                .find()
                .filter(stored -> !stored.fingerprint().equals(present().fingerprint()))
                .isPresent()) {
            keys = load();
        }
    }

    /** Makes the given pepper the present one, or a random one if it is kept in the data folder. Returns where it is kept. */
    String change(String given) {
        if (given.isEmpty() && !setting.isEmpty()) {
            throw new RefusalException(
                    "The pepper is in KAPCSOLAT_PEPPER. Set KAPCSOLAT_NEW_PEPPER to the new one (openssl rand -hex 32), and run this again.");
        }
        String secret = given.isEmpty() ? Tokens.random(32) : given;
        PepperKey next = keyOf(secret, "KAPCSOLAT_NEW_PEPPER");
        if (next.fingerprint().equals(present().fingerprint())) {
            return source();
        }
        try {
            // The new pepper is on disk before the database depends on it.
            if (setting.isEmpty()) {
                PrivateFiles.write(waiting(next.fingerprint()), secret.getBytes(UTF_8));
            }
            if (!repository.replace(
                    present().fingerprint(),
                    new PepperRepository.Stored(
                            next.fingerprint(), keys.stream().map(next::wrap).collect(joining(" "))))) {
                throw new RefusalException("Another command has just changed the pepper. Run this again.");
            }
            keys = Stream.concat(keys.stream(), Stream.of(next)).toList();
            putInPlace(next.fingerprint());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return source();
    }

    private List<PepperKey> load() {
        try {
            Optional<PepperRepository.Stored> before = repository.find();
            if (before.isPresent()) {
                putInPlace(before.get().fingerprint());
            }
            PepperKey own = keyOf(setting.isEmpty() ? PrivateFiles.secret(file) : setting, source());
            PepperRepository.Stored stored = repository.putIfAbsent(own.fingerprint());
            if (!stored.fingerprint().equals(own.fingerprint())) {
                throw new RefusalException("The pepper in " + source()
                        + " is not the one that this database's passwords were stored with. Restore the right one.");
            }
            return Stream.concat(
                            Arrays.stream(stored.earlier().split(" ", -1))
                                    .filter(wrapped -> !wrapped.isEmpty())
                                    .map(own::unwrap),
                            Stream.of(own))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A change that was cut short is finished here too, so two processes may try it at once. */
    private void putInPlace(String fingerprint) throws IOException {
        Path waiting = waiting(fingerprint);
        if (Files.exists(waiting)) {
            LockFile.run(file.resolveSibling("pepper.lock"), () -> {
                if (Files.exists(waiting)) {
                    Files.move(waiting, file, StandardCopyOption.ATOMIC_MOVE);
                }
            });
        }
    }

    private Path waiting(String fingerprint) {
        return file.resolveSibling("pepper." + fingerprint.substring(0, 8));
    }

    private PepperKey present() {
        return keys.get(keys.size() - 1);
    }

    private String source() {
        return setting.isEmpty() ? file.toString() : "KAPCSOLAT_PEPPER";
    }

    private static PepperKey keyOf(String secret, String source) {
        if (secret.length() < SHORTEST) {
            throw new RefusalException(
                    "The pepper in " + source + " is too short: it needs at least " + SHORTEST + " random characters.");
        }
        return new PepperKey(secret);
    }
}
