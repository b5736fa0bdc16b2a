package hu.kapcsolat.guide;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.web.FormErrors;
import hu.kapcsolat.scoring.PlanBonuses;
import hu.kapcsolat.scoring.ScoreInputs;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The calculator's form, as it was typed.
 *
 * @param plan a home's plans, one for each kind of service
 */
record Example(
        @Nullable Kind kind,
        @Nullable String net,
        @Nullable String years,
        @Nullable String minutes,
        @Nullable List<String> plan) {
    static final int HOME_SERVICES = 3;

    enum Kind {
        MOBILE,
        HOME
    }

    /** What has not been typed yet gets an ordinary value, so that the page opens with a worked sum. */
    Example {
        kind = requireNonNullElse(kind, Kind.MOBILE);
        net = requireNonNullElse(net, "6500");
        years = requireNonNullElse(years, "3");
        minutes = requireNonNullElse(minutes, "60");
    }

    public boolean isHome() {
        return kind == Kind.HOME;
    }

    public List<String> plans() {
        return Stream.concat(Stream.ofNullable(plan).flatMap(List::stream), Stream.generate(() -> ""))
                .limit(HOME_SERVICES)
                .toList();
    }

    /** Sound only if no error was added. */
    ScoreInputs read(PlanBonuses.Lists bonuses, FormErrors errors) {
        BigDecimal bill = BigDecimal.valueOf(errors.number("net", net, 0, 999_999, "form.error.number"));
        if (isHome()) {
            return new ScoreInputs(0, 0, bill, chosenOf(bonuses.premium()), chosenOf(bonuses.medium()), List.of());
        }
        return new ScoreInputs(
                (int) errors.number("years", years, 0, 60, "form.error.number"),
                (int) errors.number("minutes", minutes, 0, 44_640, "form.error.number"),
                bill,
                List.of(),
                List.of(),
                List.of());
    }

    private List<String> chosenOf(List<String> listed) {
        return plans().stream().filter(listed::contains).toList();
    }
}
