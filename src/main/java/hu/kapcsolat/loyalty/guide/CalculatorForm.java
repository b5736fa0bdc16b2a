package hu.kapcsolat.loyalty.guide;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.loyalty.scoring.ScoreInputs;
import hu.kapcsolat.platform.form.FormErrors;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The calculator's form, as it was typed.
 *
 * @param plan a home's plans, one for each kind of service
 */
record CalculatorForm(
        @Nullable UnitType kind,
        @Nullable String net,
        @Nullable String years,
        @Nullable String minutes,
        @Nullable List<String> plan) {
    static final int HOME_SERVICES = 3;

    enum UnitType {
        MOBILE,
        HOME
    }

    /** What has not been typed yet gets an ordinary value, so that the page opens with a worked sum. */
    CalculatorForm {
        kind = requireNonNullElse(kind, UnitType.MOBILE);
        net = requireNonNullElse(net, "6500");
        years = requireNonNullElse(years, "3");
        minutes = requireNonNullElse(minutes, "60");
    }

    public boolean isHome() {
        return kind == UnitType.HOME;
    }

    public List<String> plans() {
        return Stream.concat(Stream.ofNullable(plan).flatMap(List::stream), Stream.generate(() -> ""))
                .limit(HOME_SERVICES)
                .toList();
    }

    /** Returns what the form says. It is sound only if no error was added. */
    ScoreInputs read(PlanBonusCatalogue.BonusLists bonuses, FormErrors errors) {
        BigDecimal bill = BigDecimal.valueOf(errors.number("net", net, 0, 999_999, "form.error.number"));
        if (isHome()) {
            return new ScoreInputs(0, 0, bill, chosenOf(bonuses.premium()), chosenOf(bonuses.medium()));
        }
        return new ScoreInputs(
                (int) errors.number("years", years, 0, 60, "form.error.number"),
                (int) errors.number("minutes", minutes, 0, 44_640, "form.error.number"),
                bill,
                List.of(),
                List.of());
    }

    private List<String> chosenOf(List<String> listed) {
        return plans().stream().filter(listed::contains).toList();
    }
}
