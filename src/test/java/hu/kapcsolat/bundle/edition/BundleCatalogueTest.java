package hu.kapcsolat.bundle.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.support.EditionFixture;
import hu.kapcsolat.support.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundleCatalogueTest {
    private static final String NEW_EDITION = """
            editions:
              Magenta1 2026:
                offer: magenta1
                name: Magenta1 Fény
                scheme: *magenta1
                ordered-from: 2026-01-01
                ordered-through: 2026-12-31
                members: [{service: internet, plans: [Fény 10G]}, *mobile]
                amounts: {Fény 10G: {internet: 1234.56, mobile: 500}}
            """;

    @TempDir
    Path folder;

    @Test
    void anEditionIsAddedByDataAlone() throws IOException {
        BundleCatalogue catalogue = withEdition(NEW_EDITION);
        EditionFixture home = new EditionFixture(catalogue.editions().get("Magenta1 2026"), "fény 10 g")
                .ordered(LocalDate.of(2026, 3, 1));
        home.offers = catalogue;

        assertThat(home.bundle().name()).isEqualTo("Magenta1 Fény");
        assertThat(Stream.of("internet", "mobile")
                        .map(id -> home.fee(id).bundleDiscount().toString()))
                .containsExactly("1234.56", "500.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ordered-from: 2026-01-01 | ordered-from: 2018-09-01 | its order dates overlap those of Magenta1 2026
            ordered-from: 2026-01-01 | ordered-from: 2027-01-01 | editions > Magenta1 2026: ordered-from is after ordered-through
            ordered-from: 2026-01-01 | ordered-from: soon       | Magenta1 2026 > ordered-from: "soon" is not a date like 2026-01-31
            ordered-from: 2026-01-01 | orderd-from: 2026-01-01  | Magenta1 2026 > orderd-from: no such entry
            name: Magenta1 Fény      | ``                       | Magenta1 2026: name is missing
            service: internet        | service: radio           | members > item 1 > service: "radio" is not one of tv, internet, phone, mobile, prepaid
            [Fény 10G]               | [Fény 10G, Fény 1G]      | Magenta1 2026: amounts has no row for Fény 1G
            mobile: 500              | mobile: -500             | the mobile amount for Fény 10G is negative
            mobile: 500              | tv: 500                  | the tv amount for Fény 10G has no member to go to
            *mobile                  | *mobil                   | undefined alias mobil
            Magenta1 2026:           | Magenta1 1.1:            | duplicate key Magenta1 1.1
            """)
    void aFaultIsNamedWithItsFileAndEntry(String right, String wrong, String message) {
        assertThatThrownBy(() -> withEdition(NEW_EDITION.replace(right, wrong)))
                .isInstanceOf(RefusalException.class)
                .hasMessageContainingAll("Faulty catalogue: " + folder.resolve("bundles.yml"), message);
    }

    @Test
    void aPlanCannotBringBothBonuses() throws IOException {
        Path file = Files.writeString(folder.resolve("plan-bonuses.yml"), """
                individual: {premium: [], medium: []}
                business: {premium: [Fény 10G], medium: [feny 10g]}
                """);

        assertThatThrownBy(() -> new PlanBonusCatalogue(Fixtures.files(folder), Fixtures.NAMES))
                .hasMessage("Faulty catalogue: " + file + " > business: Fény 10G is both premium and medium");
    }

    @Test
    void aFigureLeftOutOfTheProgrammeIsAFaultAndNotAZero() throws IOException {
        String builtIn = Files.readString(Path.of("src/main/resources/catalogue/programme.yml"));
        Files.writeString(folder.resolve("programme.yml"), builtIn.replace("premium-plan: 16", ""));

        assertThatThrownBy(() -> Fixtures.files(folder).read("programme.yml", Programme.class))
                .hasMessageContainingAll("rates > premium-plan", "missing");
    }

    private BundleCatalogue withEdition(String edition) throws IOException {
        String builtIn = Files.readString(Path.of("src/main/resources/catalogue/bundles.yml"));
        Files.writeString(folder.resolve("bundles.yml"), builtIn.replace("editions:\n", edition));
        return new BundleCatalogue(Fixtures.files(folder), Fixtures.NAMES);
    }
}
