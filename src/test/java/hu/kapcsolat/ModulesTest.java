package hu.kapcsolat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.modulith.core.ApplicationModules;

class ModulesTest {
    /** As docs/architecture.md draws them: a module uses only those on the lines below its own. */
    private static final List<String> LAYERS = List.of(
            "cli",
            "demo monitoring",
            "overview statement till backoffice service profile guide",
            "request",
            "feed closing unification redemption sample bundlechange whatif daily",
            "bundle card",
            "signin staff level ledger offer",
            "scoring secret notification passkey session job",
            "customer programme audit backup",
            "platform");

    private final ApplicationModules modules = ApplicationModules.of(KapcsolatApplication.class);

    @Test
    void modulesHaveNoCyclesAndKeepTheirInsidesHidden() {
        assertThat(modules.detectViolations().getMessages()).isEmpty();
    }

    @Test
    void aModuleUsesOnlyLowerLayers() {
        modules.forEach(module -> assertThat(
                        module.getDirectDependencies(modules).uniqueModules())
                .as("what %s uses", module.getIdentifier())
                .allSatisfy(used -> assertThat(layerOf(used))
                        .as("layer of %s", used.getIdentifier())
                        .isGreaterThan(layerOf(module))));
    }

    private static int layerOf(org.springframework.modulith.core.ApplicationModule module) {
        return IntStream.range(0, LAYERS.size())
                .filter(i -> List.of(LAYERS.get(i).split(" ", -1))
                        .contains(module.getIdentifier().toString()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(module.getIdentifier() + " has no layer"));
    }
}
