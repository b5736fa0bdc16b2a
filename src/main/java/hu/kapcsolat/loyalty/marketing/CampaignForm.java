package hu.kapcsolat.loyalty.marketing;

import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.loyalty.campaign.Audience;
import hu.kapcsolat.loyalty.campaign.Campaign;
import hu.kapcsolat.loyalty.campaign.Occasion;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The form of a campaign's draft, and the way between its answers and a {@link Campaign}. */
@Component
class CampaignForm {
    private static final String ANY = "any";
    private static final int STARTS_OFFERED = 6;
    private static final int MOST_MONTHS = 36;
    private static final int MOST_POINTS = 100_000;
    private static final int MOST_EXTRA_PERCENT = 900;

    private final PlanNames planNames;
    private final Today today;

    CampaignForm(PlanNames planNames, Today today) {
        this.planNames = planNames;
        this.today = today;
    }

    FormPage page(Optional<Campaign> draft, Map<String, String> typed) {
        Form form = Form.of(
                Field.hidden("editing", Phrase::text),
                Field.text("name_hu", 100),
                Field.text("name_en", 100).optional(),
                Field.text("multiplier", 6).optional(),
                Field.number("fixed_points", 1, MOST_POINTS).optional(),
                Field.radio(
                        "first_month",
                        IntStream.range(0, STARTS_OFFERED)
                                .mapToObj(today.month()::plusMonths)
                                .map(month -> new Field.Option(month.toString(), Phrase.text(month)))
                                .toList()),
                Field.number("month_count", 1, MOST_MONTHS).showing(1),
                Field.radio("occasion", Occasion.values()).showing(Occasion.EVERY_MONTH),
                Field.radio("for_level", ANY, "gold", "platinum").showing(ANY),
                Field.radio(
                                "for_service",
                                Stream.concat(
                                                Stream.of(new Field.Option(ANY, Phrase.of("field.for_service.any"))),
                                                Arrays.stream(ServiceType.values())
                                                        .filter(service -> service != ServiceType.PREPAID)
                                                        .map(service ->
                                                                new Field.Option(Names.code(service), service.label())))
                                        .toList())
                        .showing(ANY),
                Field.textarea("for_plans").optional(),
                Field.checkbox("by_list").optional());
        return new FormPage(
                "campaign.form",
                Phrase.of("campaigns.title"),
                CampaignController.LIST,
                draft.map(stored -> form.editing(shown(stored), typed)).orElse(form));
    }

    /** The campaign is sound only if no error was added. */
    Campaign read(int id, Answers answers, FormErrors errors) {
        if (answers.has("multiplier") == answers.has("fixed_points")) {
            errors.reject("multiplier", Phrase.of("campaign.error.reward"));
        }
        YearMonth first = YearMonth.parse(answers.text("first_month"));
        List<String> plans = Arrays.stream(answers.text("for_plans").split("[\n|;]", -1))
                .map(String::strip)
                .filter(plan -> !plan.isEmpty())
                .toList();
        return new Campaign(
                id,
                new BilingualText(
                        answers.text(answers.has("name_en") ? "name_en" : "name_hu"), answers.text("name_hu")),
                new MonthRange(first, first.plusMonths(answers.number("month_count") - 1)),
                answers.has("multiplier") ? extraPercent(answers.text("multiplier"), errors) : 0,
                answers.has("fixed_points") ? (int) answers.number("fixed_points") : 0,
                new Audience(
                        Occasion.valueOf(constant(answers, "occasion")),
                        answers.is("for_level", ANY) ? null : Level.valueOf(constant(answers, "for_level")),
                        answers.is("for_service", ANY) ? null : ServiceType.valueOf(constant(answers, "for_service")),
                        plans,
                        plans.stream()
                                .flatMap(plan -> planNames.spellings(plan).stream())
                                .toList(),
                        answers.has("by_list")));
    }

    private static int extraPercent(String typed, FormErrors errors) {
        String number = typed.replaceAll("[ xX×]", "").replace(',', '.');
        int percent = number.matches("\\d{1,2}(\\.\\d{1,2})?")
                ? new BigDecimal(number).movePointRight(2).intValue() - 100
                : 0;
        if (percent <= 0 || percent > MOST_EXTRA_PERCENT) {
            errors.reject("multiplier", Phrase.of("campaign.error.multiplier", 1 + MOST_EXTRA_PERCENT / 100));
        }
        return percent;
    }

    private static String constant(Answers answers, String field) {
        return answers.text(field).toUpperCase(Locale.ROOT);
    }

    private static Map<String, String> shown(Campaign draft) {
        Audience audience = draft.audience();
        Map<String, String> shown = new HashMap<>();
        shown.put("editing", Integer.toString(draft.id()));
        shown.put("name_hu", draft.name().hu());
        shown.put(
                "name_en",
                draft.name().en().equals(draft.name().hu()) ? "" : draft.name().en());
        shown.put(
                "multiplier",
                draft.extraPercent() == 0
                        ? ""
                        : draft.multiplier().stripTrailingZeros().toPlainString());
        shown.put("fixed_points", draft.fixedPoints() == 0 ? "" : Integer.toString(draft.fixedPoints()));
        shown.put("first_month", draft.months().first().toString());
        shown.put("month_count", Integer.toString(draft.months().each().size()));
        shown.put("occasion", Names.code(audience.occasion()));
        shown.put("for_level", audience.level() == null ? ANY : Names.code(audience.level()));
        shown.put("for_service", audience.service() == null ? ANY : Names.code(audience.service()));
        shown.put("for_plans", String.join("\n", audience.plans()));
        shown.put("by_list", audience.byList() ? "yes" : "");
        return shown;
    }
}
