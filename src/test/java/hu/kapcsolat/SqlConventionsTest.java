package hu.kapcsolat;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.SourceFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Reads the string literals of the source, to see where its SQL is and which tables that names. */
class SqlConventionsTest {

    private static final Path CODE = Path.of("src/main/java");
    private static final Pattern LITERAL = Pattern.compile("\"\"\"[\\s\\S]*?\"\"\"|\"(?:[^\"\\\\\\n]|\\\\.)*+\"");
    private static final Pattern SQL = Pattern.compile("\\b(SELECT|INSERT|REPLACE INTO|UPDATE|DELETE|WHERE|JOIN)\\b");
    private static final Pattern WRITTEN_TABLE =
            Pattern.compile("\\b(?:INTO|(?<!KEY |FOR )UPDATE|DELETE(?: FROM)?)\\s+([a-z_]+)");
    private static final Pattern NAMED_TABLE =
            Pattern.compile("\\b(?:INTO|(?<!KEY |FOR )UPDATE|FROM|JOIN|STRAIGHT_JOIN)\\s+([a-z_]+)");

    /**
     * An import merges staged rows into many tables as sets. The check, the data download, the erasure and the
     * restore reach them all by design.
     */
    private static final Pattern CROSS_FEATURE = Pattern.compile(
            "hu\\.kapcsolat\\.(feed|loyalty\\.check|operations\\.personaldata|operations\\.backup)\\..*");

    /** A feed is described in SQL, which the staging repository runs. */
    private static final String FEEDS = "hu\\.kapcsolat\\.feed\\.(feedtype\\..*|staging\\.(Feed|PastView|RowRule))";

    /** Any feature may join these, to find the rows of a customer. */
    private static final Set<String> JOINABLE = Set.of("customer", "contract");

    @Test
    void sqlStaysInRepositories() throws IOException {
        assertThat(literalsByClass().entrySet().stream()
                        .filter(source -> SQL.matcher(source.getValue()).find())
                        .map(Map.Entry::getKey))
                .isNotEmpty()
                .allMatch(name -> name.matches(ArchitectureTest.DATABASE_ACCESS + "|" + FEEDS));
    }

    @Test
    void insertsNameTheirColumns() throws IOException {
        Pattern unnamed = Pattern.compile("INTO\\s+\\w+\\s+(VALUES|SELECT)");

        literalsByClass()
                .forEach((name, literals) -> assertThat(literals).as(name).doesNotContainPattern(unnamed));
    }

    @Test
    void aTableBelongsToOneFeature() throws IOException {
        Map<String, Set<String>> readers = featuresByTable(NAMED_TABLE);
        readers.keySet().removeAll(JOINABLE);

        assertThat(readers)
                .containsKey("ledger_entry")
                .allSatisfy((table, features) -> assertThat(features).as(table).hasSize(1));
        assertThat(featuresByTable(WRITTEN_TABLE))
                .containsKey("customer")
                .doesNotContainKeys("contract", "contract_plan", "hold", "reward_offer")
                .allSatisfy((table, features) -> assertThat(features).as(table).hasSize(1));
    }

    private static Map<String, Set<String>> featuresByTable(Pattern table) throws IOException {
        Map<String, Set<String>> features = new TreeMap<>();
        literalsByClass().forEach((name, literals) -> {
            if (!CROSS_FEATURE.matcher(name).matches()) {
                table.matcher(literals)
                        .results()
                        .forEach(match -> features.computeIfAbsent(match.group(1), any -> new TreeSet<>())
                                .add(name.substring(0, name.lastIndexOf('.'))));
            }
        });
        return features;
    }

    private static Map<String, String> literalsByClass() throws IOException {
        Map<String, String> literals = new TreeMap<>();
        for (Path file : SourceFiles.under(CODE)) {
            literals.put(
                    CODE.relativize(file).toString().replace(".java", "").replace(File.separatorChar, '.'),
                    LITERAL.matcher(Files.readString(file))
                            .results()
                            .map(MatchResult::group)
                            .collect(joining("\n")));
        }
        return literals;
    }
}
