package hu.kapcsolat.loyalty.marketing;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/**
 * What other rules would have changed in some closed months. A campaign stores it as JSON, so the component names are part of the stored format.
 *
 * @param credited the points that those months credit under the rules that they were closed with
 * @param levelsWon how many units would end them on a higher level
 * @param spread how many accounts fall in each of the {@link #bands}, by what they gain
 */
public record Forecast(
        YearMonth first,
        YearMonth last,
        long credited,
        long pointsAdded,
        long forintsAdded,
        long levelsWon,
        long levelsLost,
        List<Long> spread) {
    /** The least gain in each band but the first, which is for losses. */
    private static final List<Long> BOUNDS = List.of(0L, 1L, 100L, 500L, 2000L, 10_000L);

    private static final int TEXT_BAR = 30;

    /** {@code width} is a percentage of the longest bar. */
    public record Band(Phrase label, long accounts, long width) {}

    static Forecast nothing(MonthRange months) {
        return new Forecast(months.first(), months.last(), 0, 0, 0, 0, 0, spreadOf(List.of()));
    }

    static List<Long> spreadOf(List<Long> gains) {
        long[] counts = new long[BOUNDS.size() + 1];
        gains.forEach(gain ->
                counts[(int) BOUNDS.stream().filter(bound -> gain >= bound).count()]++);
        return Arrays.stream(counts).boxed().toList();
    }

    static Forecast ofJson(String json) {
        return JsonMapper.shared().readValue(json, Forecast.class);
    }

    String json() {
        return JsonMapper.shared().writeValueAsString(this);
    }

    Forecast plus(Forecast other) {
        return new Forecast(
                first,
                last,
                credited + other.credited,
                pointsAdded + other.pointsAdded,
                forintsAdded + other.forintsAdded,
                levelsWon + other.levelsWon,
                levelsLost + other.levelsLost,
                IntStream.range(0, spread.size())
                        .mapToObj(band -> spread.get(band) + other.spread.get(band))
                        .toList());
    }

    public int months() {
        return new MonthRange(first, last).each().size();
    }

    /** Returns the points that so many months would add at this pace. */
    public long pointsIn(int count) {
        return months() == 0 ? 0 : Math.round((double) pointsAdded * count / months());
    }

    public List<Band> bands() {
        long most = Math.max(1, Collections.max(spread));
        return IntStream.range(0, spread.size())
                .mapToObj(band -> new Band(labelOf(band), spread.get(band), (spread.get(band) * 100 + most - 1) / most))
                .toList();
    }

    /** Returns it as a command prints it, with the chart in text. */
    public List<Phrase> report() {
        return Stream.concat(
                        Stream.of(Phrase.of(
                                "forecast.report",
                                first.toString(),
                                last.toString(),
                                credited,
                                credited + pointsAdded,
                                pointsAdded,
                                forintsAdded,
                                levelsWon,
                                levelsLost)),
                        bands().stream()
                                .map(band -> Phrase.of(
                                        "forecast.report.band",
                                        String.format(
                                                Locale.ROOT,
                                                "%-" + TEXT_BAR + "s",
                                                "#".repeat((int) (band.width() * TEXT_BAR + 99) / 100)),
                                        band.label(),
                                        band.accounts())))
                .toList();
    }

    private static Phrase labelOf(int band) {
        if (band < 2) {
            return Phrase.of(band == 0 ? "forecast.band.loss" : "forecast.band.same");
        }
        return band == BOUNDS.size()
                ? Phrase.of("forecast.band.over", BOUNDS.get(band - 1))
                : Phrase.of("forecast.band", BOUNDS.get(band - 1), BOUNDS.get(band) - 1);
    }
}
