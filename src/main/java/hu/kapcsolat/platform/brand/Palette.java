package hu.kapcsolat.platform.brand;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The light and the dark colours that follow from an accent. Each keeps its hue, and moves in lightness only as far as AA contrast needs. */
public record Palette(Map<String, String> light, Map<String, String> dark) {
    /** Against white this leaves 4.5 against the palest tints that a link can stand on. */
    private static final double LIGHT_CONTRAST = 5.4;

    private static final double DARK_CONTRAST = 7;

    /** The hue is in degrees, and the other two run from 0 to 1. */
    private record Hsl(double hue, double saturation, double lightness) {
        static Hsl of(String hex) {
            double[] rgb = channels(hex);
            double most = Math.max(rgb[0], Math.max(rgb[1], rgb[2]));
            double least = Math.min(rgb[0], Math.min(rgb[1], rgb[2]));
            double range = most - least;
            double sector = range == 0
                    ? 0
                    : most == rgb[0]
                            ? (rgb[1] - rgb[2]) / range
                            : most == rgb[1] ? 2 + (rgb[2] - rgb[0]) / range : 4 + (rgb[0] - rgb[1]) / range;
            return new Hsl(
                    (sector * 60 + 360) % 360,
                    range == 0 ? 0 : range / (1 - Math.abs(most + least - 1)),
                    (most + least) / 2);
        }

        /** Returns the colour with that share of the saturation, at that lightness. */
        String shade(double share, double newLightness) {
            double reach = saturation * share * Math.min(newLightness, 1 - newLightness);
            return IntStream.of(0, 8, 4)
                    .mapToDouble(offset -> (offset + hue / 30) % 12)
                    .mapToObj(turn -> "%02x"
                            .formatted(Math.round(255
                                    * (newLightness
                                            - reach * Math.max(-1, Math.min(Math.min(turn - 3, 9 - turn), 1))))))
                    .collect(joining("", "#", ""));
        }

        Hsl standingOutFrom(String background, double contrast, double step) {
            return contrast(shade(1, lightness), background) >= contrast
                    ? this
                    : new Hsl(hue, saturation, Math.max(0, Math.min(1, lightness + step)))
                            .standingOutFrom(background, contrast, step);
        }
    }

    public static Palette of(String accent) {
        Hsl given = Hsl.of(accent);
        double deep = given.standingOutFrom("#ffffff", LIGHT_CONTRAST, -0.01).lightness();
        Map<String, String> light = new TreeMap<>(Map.of(
                "ground",
                given.shade(0.1, 0.96),
                "paper",
                "#ffffff",
                "tint",
                given.shade(0.15, 0.95),
                "ink",
                given.shade(0.16, 0.11),
                "soft",
                given.shade(0.08, 0.36),
                "line",
                given.shade(0.13, 0.88),
                "edge",
                given.shade(0.06, 0.48),
                "accent",
                given.shade(1, deep),
                "on-accent",
                "#ffffff",
                "accent-pale",
                given.shade(0.57, 0.76)));
        light.putAll(Map.of(
                "brand",
                given.shade(1, deep),
                "brand-deep",
                given.shade(1, deep * 0.7),
                "night",
                given.shade(0.23, 0.11),
                "dusk",
                given.shade(0.65, Math.min(0.2, deep))));
        String paper = given.shade(0.14, 0.12);
        double pale = given.standingOutFrom(paper, DARK_CONTRAST, 0.01).lightness();
        Map<String, String> dark = new TreeMap<>(Map.of(
                "ground",
                given.shade(0.16, 0.075),
                "paper",
                paper,
                "tint",
                given.shade(0.13, 0.17),
                "ink",
                given.shade(0.25, 0.95),
                "soft",
                given.shade(0.1, 0.72),
                "line",
                given.shade(0.13, 0.22),
                "edge",
                given.shade(0.07, 0.55),
                "accent",
                given.shade(1, pale),
                "on-accent",
                given.shade(1, 0.05),
                "accent-pale",
                given.shade(0.35, 0.44)));
        dark.putAll(Map.of("brand", given.shade(1, deep * 0.9), "brand-deep", given.shade(1, deep * 0.53)));
        return new Palette(light, dark);
    }

    /** Returns the colour of that name in the light palette. */
    public String colour(String name) {
        return requireNonNull(light.get(name));
    }

    public String asCss() {
        return variables(light) + "@media (prefers-color-scheme: dark) {\n" + variables(dark) + "}\n";
    }

    /** This is the ratio that WCAG defines. */
    static double contrast(String one, String other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(String hex) {
        double[] linear = Arrays.stream(channels(hex))
                .map(part -> part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4))
                .toArray();
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
    }

    private static double[] channels(String hex) {
        return IntStream.of(1, 3, 5)
                .mapToDouble(at -> Integer.parseInt(hex.substring(at, at + 2), 16) / 255.0)
                .toArray();
    }

    private static String variables(Map<String, String> colours) {
        return colours.entrySet().stream()
                .map(colour -> "--" + colour.getKey() + ": " + colour.getValue() + ";")
                .collect(joining(" ", ":root { ", " }\n"));
    }
}
