package hu.kapcsolat.platform.brand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PaletteTest {
    @Test
    void everyAccentKeepsAaContrastInBothThemes() {
        Stream<String> hard = Stream.of("#000000", "#ffffff", "#ffff00", "#00ffff", "#0000ff", "#808080");
        Stream.concat(hard, new Random(1).ints(2000, 0, 1 << 24).mapToObj("#%06x"::formatted))
                .forEach(accent -> {
                    Palette palette = Palette.of(accent);
                    for (Map<String, String> theme : List.of(palette.light(), palette.dark())) {
                        for (String ground : List.of("ground", "paper", "tint")) {
                            Stream.of("ink", "soft", "accent")
                                    .forEach(text -> assertThat(Palette.contrast(theme.get(text), theme.get(ground)))
                                            .as("%s: %s on %s", accent, text, ground)
                                            .isGreaterThanOrEqualTo(4.5));
                        }
                        assertThat(Palette.contrast(theme.get("on-accent"), theme.get("accent")))
                                .as(accent)
                                .isGreaterThanOrEqualTo(4.5);
                        assertThat(Palette.contrast("#ffffff", theme.get("brand")))
                                .as(accent)
                                .isGreaterThanOrEqualTo(4.5);
                        assertThat(Palette.contrast(theme.get("edge"), theme.get("paper")))
                                .as(accent)
                                .isGreaterThanOrEqualTo(3);
                    }
                });
    }

    @Test
    void anAccentThatIsDarkEnoughStaysAsItIs() {
        assertThat(Palette.of("#c4005e").colour("accent")).isEqualTo("#c4005e");
    }
}
