package hu.kapcsolat.operations.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.TestFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Runs the script of docs/operations.md as it stands there. */
@Tag("extended")
@ResourceLock("engine")
class MonthlyScriptIT extends SpendingTest {
    private final Path out = TestFolders.fresh("out");

    @Test
    void itDoesTwoMonthsAndStopsAtANotice() throws IOException {
        String script = Pattern.compile("(?s)```sh\n(#!/bin/sh.*?)```")
                .matcher(Files.readString(Path.of("docs/operations.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        Jar month = Jar.script(Feeds.file("month.sh", script))
                .on(beans.getBean(Settings.class).data());
        load(new Feeds().person(ANNA).goldSim("m", ANNA, 100));
        spend(ANNA, 10);

        Jar.Result october =
                month.ok("2026-10", new Feeds().add("charges", "2026-10,m,5000").write(), out);
        assertThat(october.out()).contains("2026-11 is over, and has no charges");
        spend(ANNA, 20);

        Jar.Result typo = month.run(
                "2026-11", new Feeds().add("charges", "2026-11,m,500000").write(), out);
        assertThat(typo.status()).isOne();
        assertThat(typo.err()).contains("many times", "Nothing was imported");

        Jar.Result november =
                month.ok("2026-11", new Feeds().add("charges", "2026-11,m,5000").write(), out);
        assertThat(november.out()).contains("refused").endsWith("Every month that is over is closed.\n");
        assertThat(out.resolve("members-2026-11.csv")).content().contains(",m,gold,gold,yes,270,");
        assertThat(Files.readAllLines(out.resolve("redemptions-2026-11.csv")))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("2,");
    }
}
