package hu.kapcsolat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.modulith.core.ApplicationModules;

class ModulesTest {
    /** As docs/architecture.md draws them: an area uses only those after it. */
    private static final List<String> AREAS = List.of(
            "operations", "portal", "feed", "servicedesk", "bundle", "loyalty", "identity", "customer", "platform");

    @Test
    void anAreaUsesOnlyThoseBelowIt() {
        ApplicationModules areas = ApplicationModules.of(KapcsolatApplication.class);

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
                .allSatisfy(area -> assertThat(ApplicationModules.of("hu.kapcsolat." + area)
                                .detectViolations()
                                .getMessages())
                        .isEmpty());
    }
}
