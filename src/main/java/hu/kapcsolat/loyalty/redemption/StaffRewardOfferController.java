package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * Lets an administrator add and edit offers. An offer is ended by giving it a last day, because purchases keep naming
 * it.
 */
@Controller
@RequestMapping("/staff/admin/offers")
class StaffRewardOfferController {
    private static final String LIST = "/staff/admin/offers";
    private static final LocalDate EARLIEST = LocalDate.of(2000, 1, 1);

    private final RewardOfferRepository offers;
    private final AuditTrail audit;
    private final Today today;

    StaffRewardOfferController(RewardOfferRepository offers, AuditTrail audit, Today today) {
        this.offers = offers;
        this.audit = audit;
        this.today = today;
    }

    @GetMapping
    ModelAndView list() {
        return new ModelAndView("loyalty/redemption/offers")
                .addObject("offers", offers.findAllByOrderByFirstDayDescIdAsc());
    }

    @GetMapping("/edit")
    ModelAndView form(@RequestParam(defaultValue = "") String id) {
        return offers.findAllByOrderByFirstDayDescIdAsc().stream()
                .filter(offer -> offer.id().equals(id))
                .findFirst()
                .map(offer -> page().showing(Map.of(
                        "id",
                        offer.id(),
                        "name_hu",
                        offer.nameHu(),
                        "name_en",
                        Objects.toString(offer.nameEn(), ""),
                        "points",
                        Long.toString(offer.points()),
                        "first_day",
                        offer.firstDay().toString(),
                        "last_day",
                        Objects.toString(offer.lastDay(), ""))))
                .orElseGet(() -> page().blank());
    }

    @PostMapping("/edit")
    ModelAndView save(@RequestParam Map<String, String> typed, RedirectAttributes flash) {
        return page().submit(typed, (answers, errors) -> {
            RewardOffer offer = new RewardOffer(
                    answers.text("id"),
                    answers.text("name_hu"),
                    answers.has("name_en") ? answers.text("name_en") : null,
                    answers.number("points"),
                    answers.day("first_day"),
                    answers.has("last_day") ? answers.day("last_day") : null);
            if (!Names.isId(offer.id())) {
                errors.reject("id", Phrase.of("admin.offer.error.id"));
            }
            if (offer.lastDay() != null && offer.lastDay().isBefore(offer.firstDay())) {
                errors.reject("last_day", Phrase.of("form.error.day", offer.firstDay(), Dates.LATEST));
            }
            if (!errors.any()) {
                offers.upsert(offer);
                audit.record(AuditAction.ADMINISTERED, null, "offer " + answers.values());
            }
            return Pages.done(LIST, flash, Phrase.of("form.saved"));
        });
    }

    private FormPage page() {
        return new FormPage(
                "admin.offer",
                Phrase.of("admin.offers"),
                LIST,
                Form.of(
                        Field.text("id", 40),
                        Field.text("name_hu", 200),
                        Field.text("name_en", 200).optional(),
                        Field.number("points", 1, 999_999_999),
                        Field.date("first_day", EARLIEST, Dates.LATEST).showing(today.date()),
                        Field.date("last_day", EARLIEST, Dates.LATEST).optional()));
    }
}
