package hu.kapcsolat.platform.brand;

import hu.kapcsolat.platform.RefusalException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** The operator's folder. A file in it that would be ignored, or cannot be read, stops the start. */
@Component
public final class Brand {
    public static final String SETTINGS = "brand.properties";
    public static final String WORD = "word.";
    private static final String DEFAULT_ACCENT = "#c4005e";
    private static final Pattern KNOWN = Pattern.compile(
            "\\..*|brand\\.properties|logo\\.(svg|png)|texts_(en|hu)\\.properties|(terms|privacy|accessibility|imprint)(_en|_hu)?\\.md");

    private final @Nullable Path folder;
    private final List<Setting> settings;

    /** The texts need this bean before placeholders in annotations are resolved. */
    @Autowired
    Brand(Environment environment) {
        this(environment.getProperty("kapcsolat.brand", ""));
    }

    public Brand(String folder) {
        this.folder = folder.isBlank() ? null : Path.of(folder.strip());
        refuseStrayFiles();
        this.settings = settingsIn(SETTINGS);
        for (Setting setting : settings) {
            if (setting.key().equals("accent")
                    ? !setting.value().matches("#\\p{XDigit}{6}")
                    : !setting.key().startsWith(WORD)) {
                throw setting.fault("the file takes accent=#RRGGBB, and lines such as word.Old=New.");
            }
        }
    }

    /** A line of one of its properties files. */
    public record Setting(Path file, int line, String key, String value) {
        public RefusalException fault(String cause) {
            return new RefusalException(file + ", line " + line + ": " + cause);
        }
    }

    public Palette palette() {
        return Palette.of(settings.stream()
                .filter(one -> one.key().equals("accent"))
                .map(Setting::value)
                .findFirst()
                .orElse(DEFAULT_ACCENT));
    }

    public boolean looksAsBuilt() {
        return settings.stream().noneMatch(one -> one.key().equals("accent"))
                && file("logo.svg").isEmpty()
                && file("logo.png").isEmpty();
    }

    /** Returns the words that are to be replaced in every built-in text. */
    public List<Setting> words() {
        return settings.stream()
                .filter(one -> one.key().startsWith(WORD))
                .map(one -> new Setting(one.file(), one.line(), one.key().substring(WORD.length()), one.value()))
                .toList();
    }

    public Optional<Path> file(String name) {
        return Optional.ofNullable(folder).map(own -> own.resolve(name)).filter(Files::isRegularFile);
    }

    public Optional<String> text(String name) {
        return file(name).map(file -> {
            try {
                return Files.readString(file).replaceFirst("^\uFEFF", "");
            } catch (IOException e) {
                throw new RefusalException(file + " cannot be read as UTF-8 (" + e + ").", e);
            }
        });
    }

    /** Each entry is read by itself, so that a fault can be given its line. */
    public List<Setting> settingsIn(String name) {
        List<Setting> found = new ArrayList<>();
        List<String> lines = text(name).orElse("").lines().toList();
        for (int first = 0, last = 0; first < lines.size(); first = ++last) {
            while (lines.get(last).endsWith("\\") && !lines.get(first).startsWith("#") && last + 1 < lines.size()) {
                last++;
            }
            Setting place = new Setting(file(name).orElseThrow(), first + 1, "", "");
            Properties entry = new Properties();
            try {
                entry.load(new StringReader(String.join("\n", lines.subList(first, last + 1))));
            } catch (IOException | IllegalArgumentException malformed) {
                throw place.fault(String.valueOf(malformed.getMessage()));
            }
            for (String key : entry.stringPropertyNames()) {
                if (found.stream().anyMatch(earlier -> earlier.key().equals(key))) {
                    throw place.fault(key + " is there twice.");
                }
                found.add(new Setting(
                        place.file(), place.line(), key, entry.getProperty(key).strip()));
            }
        }
        return found;
    }

    private void refuseStrayFiles() {
        String[] names = folder == null ? new String[0] : folder.toFile().list();
        if (names == null) {
            throw new RefusalException("KAPCSOLAT_BRAND names " + folder + ", which is not a folder that can be read.");
        }
        for (String name : names) {
            if (!KNOWN.matcher(name).matches()) {
                throw new RefusalException(
                        folder + " has " + name
                                + ", which the portal would ignore. The command \"brand\" writes a folder with the right names.");
            }
        }
    }
}
