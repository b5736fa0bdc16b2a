package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.directory.PortalChangeWriter;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
    static final String LIST = "/staff/admin/offers";
    private static final LocalDate EARLIEST = LocalDate.of(2000, 1, 1);

    private final RewardOfferRepository offers;
    private final OfferShelf shelf;
    private final OfferPictureRepository pictures;
    private final AuditTrail audit;
    private final Today today;
    private final PortalChangeWriter portalChanges;

    StaffRewardOfferController(
            RewardOfferRepository offers,
            OfferShelf shelf,
            OfferPictureRepository pictures,
            AuditTrail audit,
            Today today,
            PortalChangeWriter portalChanges) {
        this.shelf = shelf;
        this.pictures = pictures;
        this.offers = offers;
        this.audit = audit;
        this.today = today;
        this.portalChanges = portalChanges;
    }

    @GetMapping
    ModelAndView list() {
        return new ModelAndView("loyalty/redemption/offers")
                .addObject("offers", shelf.withStocks(offers.findAllByOrderByFirstDayDescIdAsc()))
                .addObject("pictures", pictures.findNames());
    }

    @GetMapping("/edit")
    ModelAndView form(@RequestParam(defaultValue = "") String id) {
        return find(id).map(offer -> {
                    Map<String, String> shown = new HashMap<>(extrasOf(offer));
                    shown.putAll(Map.of(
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
                            Objects.toString(offer.lastDay(), "")));
                    return page().showing(shown);
                })
                .orElseGet(() -> page().blank());
    }

    @PostMapping("/edit")
    ModelAndView save(@RequestParam Map<String, String> typed, RedirectAttributes flash) {
        // A program that knows only the name, price and dates leaves the rest as it is.
        Map<String, String> whole = new HashMap<>(find(typed.getOrDefault("id", ""))
                .map(StaffRewardOfferController::extrasOf)
                .orElse(Map.of()));
        whole.putAll(typed);
        return page().submit(whole, (answers, errors) -> {
            RewardOffer offer = new RewardOffer(
                    answers.text("id"),
                    answers.text("name_hu"),
                    textOrNull(answers, "name_en"),
                    answers.number("points"),
                    answers.day("first_day"),
                    answers.has("last_day") ? answers.day("last_day") : null,
                    textOrNull(answers, "description_hu"),
                    textOrNull(answers, "description_en"),
                    textOrNull(answers, "picture"),
                    textOrNull(answers, "lowest_level"),
                    countOrNull(answers, "stock"),
                    countOrNull(answers, "per_account"));
            if (!Names.isId(offer.id())) {
                errors.reject("id", Phrase.of("admin.offer.error.id"));
            }
            if (offer.lastDay() != null && offer.lastDay().isBefore(offer.firstDay())) {
                errors.reject("last_day", Phrase.of("form.error.day", offer.firstDay(), Dates.LATEST));
            }
            if (!errors.any()) {
                portalChanges.apply(offer.asChange());
                audit.record(AuditAction.ADMINISTERED, null, "offer " + answers.values());
            }
            return Pages.done(LIST, flash, Phrase.of("form.saved"));
        });
    }

    private Optional<RewardOffer> find(String id) {
        return offers.findAllByOrderByFirstDayDescIdAsc().stream()
                .filter(offer -> offer.id().equals(id))
                .findFirst();
    }

    private static Map<String, String> extrasOf(RewardOffer offer) {
        return Map.of(
                "description_hu",
                Objects.toString(offer.descriptionHu(), ""),
                "description_en",
                Objects.toString(offer.descriptionEn(), ""),
                "picture",
                Objects.toString(offer.picture(), ""),
                "lowest_level",
                Names.code(offer.level()),
                "stock",
                Objects.toString(offer.stock(), ""),
                "per_account",
                Objects.toString(offer.perAccount(), ""));
    }

    private static @Nullable String textOrNull(Answers answers, String field) {
        return answers.has(field) ? answers.text(field) : null;
    }

    private static @Nullable Integer countOrNull(Answers answers, String field) {
        return answers.has(field) ? Math.toIntExact(answers.number(field)) : null;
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
                        Field.date("last_day", EARLIEST, Dates.LATEST).optional(),
                        Field.textarea("description_hu").optional(),
                        Field.textarea("description_en").optional(),
                        Field.text("picture", RewardOffer.LONGEST_PICTURE_NAME).optional(),
                        Field.radio("lowest_level", "gold", "platinum")
                                .optional()
                                .showing("gold"),
                        Field.number("stock", 0, 999_999_999).optional(),
                        Field.number("per_account", 1, 999_999).optional()));
    }
}
