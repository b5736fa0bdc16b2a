package hu.kapcsolat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import hu.kapcsolat.support.SourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.springframework.modulith.core.ApplicationModules;
import org.springframework.web.server.ResponseStatusException;

/** The rules that docs/architecture.md gives for the layout of the code. */
class ArchitectureTest {

    /** An area uses only those after it. */
    private static final List<String> AREAS = List.of(
            "operations", "portal", "feed", "servicedesk", "bundle", "loyalty", "identity", "customer", "platform");

    /** What may speak to the database: repositories, the helpers that read their rows, and the plumbing itself. */
    static final String DATABASE_ACCESS =
            ".*(Repository|Columns)(\\$.*)?|hu\\.kapcsolat\\.platform\\.(database|embeddeddb)\\..*";

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("hu.kapcsolat");

    @Test
    void anAreaUsesOnlyThoseBelowIt() {
        ApplicationModules areas = modulesOf("hu.kapcsolat");

        assertThat(areas.stream().map(area -> area.getIdentifier().toString()))
                .containsExactlyInAnyOrderElementsOf(AREAS);
        areas.forEach(area -> assertThat(area.getDirectDependencies(areas)
                        .uniqueModules()
                        .map(used -> used.getIdentifier().toString()))
                .as("what %s uses", area.getIdentifier())
                .isSubsetOf(AREAS.subList(AREAS.indexOf(area.getIdentifier().toString()), AREAS.size())));
    }

    @Test
    void theFeaturesOfAnAreaHaveNoCycles() {
        assertThat(AREAS)
                .allSatisfy(area -> assertThat(modulesOf("hu.kapcsolat." + area)
                                .detectViolations()
                                .getMessages())
                        .isEmpty());
    }

    @Test
    void onlyRepositoriesSpeakToTheDatabase() {
        noClasses()
                .that()
                .haveNameNotMatching(DATABASE_ACCESS)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org\\.springframework\\.jdbc\\.core\\..*|java\\.sql\\.(.*Statement|ResultSet)|.*\\.BatchWriter")
                .check(CLASSES);
    }

    @Test
    void aRepositoryOnlyReadsAndWrites() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Repository")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "hu\\.kapcsolat\\..*(Service|Messenger|Translator|CsvOutput|AuditTrail|TransactionRunner)|jakarta\\.servlet\\..*|org\\.springframework\\.web\\..*")
                .check(CLASSES);
    }

    @Test
    void onlyTheWebPlumbingThrowsHttpExceptions() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..platform.web")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(ResponseStatusException.class)
                .check(CLASSES);
    }

    @Test
    void noTwoPublicTypesShareAName() {
        assertThat(CLASSES.stream().filter(ArchitectureTest::isPublic).map(JavaClass::getSimpleName))
                .doesNotHaveDuplicates();
    }

    @Test
    void aTypeIsPublicOnlyIfAnotherFeatureNeedsIt() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.isTopLevelClass() && isPublic(type) && !isSeenFromOutside(type))
                        .map(JavaClass::getSimpleName))
                .as("the entry point, and two types whose constants the compiler copies to where they are used")
                .containsExactlyInAnyOrder("Main", "Roles", "LanguageResolver");
    }

    @Test
    void templatesAndTextsFollowThePackages() throws IOException {
        Path code = Path.of("src/main/java/hu/kapcsolat");
        Path templates = Path.of("src/main/resources/templates");
        Path translator = Path.of("src/main/resources/messages");

        assertThat(SourceFiles.under(templates))
                .allSatisfy(file -> assertThat(code.resolve(templates.relativize(file.getParent())))
                        .isDirectory());
        assertThat(SourceFiles.under(translator))
                .allSatisfy(file -> assertThat(code.resolve(
                                translator.relativize(file).toString().replaceFirst("_\\w+\\.properties$", "")))
                        .isDirectory());
    }

    @Test
    void thePlatformNamesNoFeature() throws IOException {
        Pattern feature = Pattern.compile(
                "(?i)\\b(customers?|subscribers?|contracts?|cards?|pins?|bundles?|feeds?|tills?|partners?|rewards?|ledger|points|unify|passkeys?|demo|signin)\\b|customer_?id");

        for (String tree : List.of("java/hu/kapcsolat", "resources/templates", "resources/messages")) {
            for (Path file : SourceFiles.under(Path.of("src/main", tree, "platform"))) {
                assertThat(feature.matcher(Files.readString(file)).results().map(MatchResult::group))
                        .as("%s", file)
                        .isEmpty();
            }
        }
    }

    /** The libraries' classes belong to no module, and reading them all again for each area would take most of the time. */
    private static ApplicationModules modulesOf(String root) {
        return ArchConfiguration.withThreadLocalScope(configuration -> {
            configuration.setResolveMissingDependenciesFromClassPath(false);
            return ApplicationModules.of(root);
        });
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
    }

    /** Another package uses it or one of its nested types, or it is in the signature of something public. */
    private static boolean isSeenFromOutside(JavaClass type) {
        return CLASSES.stream()
                        .filter(candidate ->
                                candidate.equals(type) || candidate.getName().startsWith(type.getName() + "$"))
                        .flatMap(candidate -> candidate.getDirectDependenciesToSelf().stream())
                        .anyMatch(use -> !use.getOriginClass().getPackageName().equals(type.getPackageName()))
                || CLASSES.stream()
                        .filter(other -> isPublic(other) && !other.equals(type))
                        .flatMap(other -> other.getCodeUnits().stream())
                        .anyMatch(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                && member.getAllInvolvedRawTypes().contains(type));
    }
}
