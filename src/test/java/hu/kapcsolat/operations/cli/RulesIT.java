package hu.kapcsolat.operations.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.Jar;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class RulesIT {
    private final Jar jar = new Jar();

    @Test
    void otherRulesAreTriedWithoutATraceAndCountFromTheMonthAfterARealCloseSeesThem() throws IOException {
        jar.ok(
                "import",
                new Feeds()
                        .person("100000001")
                        .goldSim("m", "100000001", 1)
                        .charges("m", "2026-09", "2026-12", 5000)
                        .write());
        jar.ok("close", "2026-09");
        String doubled = Fixtures.catalogue(
                        "programme.yml", "changes: [{from: 2020-01, rates: {mobile-net: {points: 20}}}]")
                .toString();

        assertThat(jar.ok("simulate", doubled, "--months", 6).out())
                .contains("2026-09 to 2026-09", "Points added: 100", "100 to 499: 1");
        assertThat(jar.with("KAPCSOLAT_TODAY", "2026-10-20")
                        .with("KAPCSOLAT_CATALOGUE", doubled)
                        .ok("close", "--dry-run")
                        .err())
                .contains("mobile-net > points from 10 to 20", "counts from 2026-11");
        assertThat(jar.with("KAPCSOLAT_TODAY", "2026-11-04").ok("close").err()).contains("counts from 2026-12");
        jar.with("KAPCSOLAT_TODAY", "2027-01-04")
                .with("KAPCSOLAT_CATALOGUE", "")
                .ok("close");

        assertThat(jar.ok("export", "statement", "--month", "2026-11").out()).contains("2026-11,earned,100,100");
        assertThat(jar.ok("export", "statement", "--month", "2026-12").out())
                .contains("2026-12,earned,200,200", "2026-12,closing,501,501");
    }
}
