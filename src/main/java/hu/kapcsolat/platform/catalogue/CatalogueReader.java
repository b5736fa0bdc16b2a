package hu.kapcsolat.platform.catalogue;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.Nulls;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Reads a catalogue file into records: the operator's copy if there is one, otherwise the built-in one. */
@Component
public final class CatalogueReader {
    /** A file's own entries count from this month. */
    static final YearMonth BEGINNING = YearMonth.of(1970, 1);

    private static final int MOST_NAMED = 10;
    private static final LoadSettings YAML =
            LoadSettings.builder().setMaxAliasesForCollections(5000).build();
    private static final JsonMapper RECORDS = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .changeDefaultNullHandling(nulls -> nulls.withContentNulls(Nulls.FAIL))
            .build();

    private final @Nullable Path folder;

    /** The rule files' content by their names, if this reads one version of them. */
    private final Map<String, JsonNode> version;

    private final YearMonth from;

    @Autowired
    public CatalogueReader(Settings settings) {
        this(settings.catalogue());
    }

    public CatalogueReader(@Nullable Path folder) {
        this(folder, Map.of(), BEGINNING);
        if (folder != null && !Files.isDirectory(folder)) {
            throw new RefusalException("KAPCSOLAT_CATALOGUE names " + folder + ", which is not a folder.");
        }
        // A misnamed file would bring the built-in rules back in silence.
        for (String name :
                requireNonNullElse(folder == null ? null : folder.toFile().list(), new String[0])) {
            if (name.matches("(?i)[^.].*\\.ya?ml(\\.txt)?") && !new ClassPathResource("catalogue/" + name).exists()) {
                throw error(
                        name,
                        List.of(),
                        "the catalogue has no file of this name, so it would be ignored. Rename it, or move it out.");
            }
        }
    }

    private CatalogueReader(@Nullable Path folder, Map<String, JsonNode> version, YearMonth from) {
        this.folder = folder;
        this.version = version;
        this.from = from;
    }

    public boolean hasOwnFolder() {
        return folder != null;
    }

    /** Returns the content of these files together, as JSON, from each month in which any of them changes. */
    public NavigableMap<YearMonth, String> versionsOf(List<String> names) {
        Map<String, NavigableMap<YearMonth, JsonNode>> files = new TreeMap<>();
        names.forEach(name -> files.put(name, versionsOf(name)));
        NavigableMap<YearMonth, String> together = new TreeMap<>();
        files.values().stream().flatMap(own -> own.keySet().stream()).distinct().forEach(month -> {
            ObjectNode content = RECORDS.createObjectNode();
            files.forEach((name, own) -> content.set(name, own.floorEntry(month).getValue()));
            together.put(month, content.toString());
        });
        return together;
    }

    /** Names the first few entries in which two of those versions differ. */
    public static List<String> differences(String one, String other) {
        return DatedFile.differences("", RECORDS.readTree(one), RECORDS.readTree(other))
                .limit(MOST_NAMED)
                .toList();
    }

    /** Returns a reader of one of those versions. */
    public CatalogueReader at(Map.Entry<YearMonth, String> dated) {
        return new CatalogueReader(
                folder,
                RECORDS.readTree(dated.getValue())
                        .propertyStream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                dated.getKey());
    }

    /**
     * Reads this reader's version of the file, or else the file with all its changes. The records' constructors state what is valid; a
     * fault comes back with its file and entry.
     */
    public <T> T read(String name, Class<T> type) {
        try {
            return RECORDS.treeToValue(
                    version.containsKey(name)
                            ? version.get(name)
                            : versionsOf(name).lastEntry().getValue(),
                    type);
        } catch (JacksonException e) {
            throw error(name, entry(e), cause(e));
        }
    }

    /** A file that has nothing but changes builds on the built-in one. */
    private NavigableMap<YearMonth, JsonNode> versionsOf(String name) {
        Path own = ownCopy(name);
        Resource builtIn = new ClassPathResource("catalogue/" + name);
        JsonNode written = parse(name, own != null ? new FileSystemResource(own) : builtIn);
        if (written.size() == 1 && written.has("changes")) {
            written = ((ObjectNode) parse(name, builtIn)).set("changes", written.get("changes"));
        }
        try {
            return DatedFile.versionsOf(written);
        } catch (IllegalArgumentException e) {
            throw error(name, List.of("changes"), String.valueOf(e.getMessage()));
        }
    }

    private JsonNode parse(String name, Resource file) {
        try (InputStream content = file.getInputStream()) {
            return RECORDS.valueToTree(requireNonNullElse(new Load(YAML).loadFromInputStream(content), Map.of()));
        } catch (JacksonException e) {
            throw error(name, entry(e), cause(e));
        } catch (YamlEngineException e) {
            throw error(
                    name,
                    List.of(),
                    String.valueOf(e.getMessage())
                            .replace(" in reader, ", " at ")
                            .strip());
        } catch (IOException e) {
            throw new RefusalException("Cannot read " + displayName(name) + ": " + e.getMessage(), e);
        }
    }

    public RefusalException error(String name, List<String> entry, String cause) {
        String place =
                Stream.concat(Stream.of(displayName(name)), entry.stream()).collect(joining(" > "));
        return new RefusalException("Faulty catalogue: " + place + ": " + cause);
    }

    public static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    /** YAML leaves an omitted entry null, whatever the record declares. */
    public static void requirePresent(@Nullable Object value, String entry) {
        require(value != null, entry + " is missing");
    }

    private @Nullable Path ownCopy(String name) {
        return folder != null && Files.exists(folder.resolve(name)) ? folder.resolve(name) : null;
    }

    private String displayName(String name) {
        return Objects.toString(ownCopy(name), name) + (from.equals(BEGINNING) ? "" : ", from " + from);
    }

    private static List<String> entry(JacksonException fault) {
        return fault.getPath().stream()
                .map(step -> requireNonNullElse(step.getPropertyName(), "item " + (step.getIndex() + 1)))
                .toList();
    }

    private static String cause(JacksonException fault) {
        if (fault instanceof UnrecognizedPropertyException unknown) {
            return "no such entry; known here are " + unknown.getKnownPropertyIds();
        }
        if (fault instanceof InvalidFormatException invalid) {
            return "\"" + invalid.getValue() + "\" is not " + expected(invalid.getTargetType());
        }
        if (fault.getCause() instanceof IllegalArgumentException broken) {
            return String.valueOf(broken.getMessage());
        }
        return fault instanceof MismatchedInputException
                ? "the value is missing or of the wrong kind"
                : fault.getOriginalMessage();
    }

    private static String expected(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> Names.code((Enum<?>) constant))
                    .collect(joining(", ", "one of ", ""));
        }
        return switch (type.getSimpleName()) {
            case "LocalDate" -> "a date like 2026-01-31";
            case "boolean", "Boolean" -> "true or false";
            case "BigDecimal" -> "a number";
            case "int", "long", "Integer", "Long" -> "a whole number";
            default -> "of the right kind";
        };
    }
}
