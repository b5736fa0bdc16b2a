package hu.kapcsolat;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.SourceFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class TranslationsTest {
    private static final Path RESOURCES = Path.of("src/main/resources");
    private static final Pattern TEMPLATE_KEY = Pattern.compile("#\\{([a-z][\\w.-]*)[(}]");
    private static final Pattern CODE_KEY =
            Pattern.compile("Phrase\\.of\\(\\s*\"([a-z][\\w-]*\\.[\\w.-]*\\w)\"\\s*[,)]");

    @Test
    void bothLanguagesHaveEveryText() throws IOException {
        assertThat(texts("hu").keySet()).isNotEmpty().isEqualTo(texts("en").keySet());
    }

    @Test
    void everyTextIsAValidPattern() throws IOException {
        for (String language : List.of("hu", "en")) {
            // MessageFormat would drop an apostrophe, so the texts use a typographic one.
            assertThat(texts(language).values()).allSatisfy(text -> {
                assertThat(new MessageFormat(text).toPattern()).isNotBlank();
                assertThat(text).doesNotContain("'");
            });
        }
    }

    @Test
    void everyKeyThatIsNamedHasAText() throws IOException {
        Set<String> keys = texts("en").keySet();
        List<String> named = new ArrayList<>();
        for (Path template : SourceFiles.under(RESOURCES.resolve("templates"))) {
            TEMPLATE_KEY.matcher(Files.readString(template)).results().forEach(match -> named.add(match.group(1)));
        }
        for (Path source : SourceFiles.under(Path.of("src/main/java"))) {
            CODE_KEY.matcher(Files.readString(source)).results().forEach(match -> named.add(match.group(1)));
        }
        // A key that is followed by an enum constant is a prefix.
        assertThat(named)
                .isNotEmpty()
                .allMatch(key -> keys.contains(key) || keys.stream().anyMatch(other -> other.startsWith(key + ".")));
    }

    @Test
    void templatesHoldNoLiteralTextAndEscapeAllThatTheyPrint() throws IOException {
        for (Path template : SourceFiles.under(RESOURCES.resolve("templates"))) {
            String source = Files.readString(template);
            Document page = Jsoup.parse(source);
            page.select("code").remove();
            assertThat(page.text()).as("text in %s", template).isBlank();
            // The one exception prints rendered Markdown, and LegalTest shows that its HTML is escaped.
            assertThat(template.endsWith("legal.html") ? source.replace("th:utext=\"${html}\"", "") : source)
                    .as("%s", template)
                    .doesNotContain("th:utext", "[(");
        }
    }

    private static Map<String, String> texts(String language) throws IOException {
        Map<String, String> texts = new HashMap<>();
        for (Path file : SourceFiles.under(RESOURCES.resolve("messages"))) {
            if (file.toString().endsWith("_" + language + ".properties")) {
                Properties properties = new Properties();
                properties.load(new StringReader(Files.readString(file)));
                properties
                        .stringPropertyNames()
                        .forEach(key -> assertThat(texts.put(key, properties.getProperty(key)))
                                .as("%s given twice", key)
                                .isNull());
            }
        }
        return texts;
    }
}
