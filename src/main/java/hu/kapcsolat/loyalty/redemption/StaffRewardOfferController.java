package hu.kapcsolat.loyalty.redemption;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.PortalChangeWriter;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * Lets marketing add and edit offers. An offer is ended by giving it a last day, because purchases keep naming
 * it.
 */
@Controller
@RequestMapping("/staff/admin/offers")
class StaffRewardOfferController {
    static final String LIST = "/staff/admin/offers";
    private static final String ANY_SERVICE = "any";
    private static final String NO_DELIVERY = "none";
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
        return page(find(id), Map.of()).blank();
    }

    @Once
    @PostMapping("/edit")
    ModelAndView save(@RequestParam Map<String, String> typed, RedirectAttributes flash) {
        Optional<RewardOffer> stored = find(typed.getOrDefault("editing", ""));
        return page(stored, typed).submit(typed, (answers, errors) -> {
            Map<String, String> values = new TreeMap<>(answers.values());
            values.remove("service", ANY_SERVICE);
            values.remove("delivery", NO_DELIVERY);
            stored.ifPresent(known -> values.put("id", known.id()));
            RewardOffer offer = new Answers(values).as(RewardOffer.class);
            if (!Names.isId(offer.id())) {
                errors.reject("id", Phrase.of("admin.offer.error.id"));
            } else if (stored.isEmpty() && find(offer.id()).isPresent()) {
                errors.reject("id", Phrase.of("form.error.taken"));
            }
            if (offer.lastDay() != null && offer.lastDay().isBefore(offer.firstDay())) {
                errors.reject("last_day", Phrase.of("form.error.day", offer.firstDay(), Dates.LATEST));
            }
            if (!errors.any()) {
                portalChanges.apply(offer.asChange());
                audit.record(
                        AuditAction.ADMINISTERED,
                        null,
                        "offer " + offer.id() + ": " + offer.nameHu() + ", " + offer.points() + " points");
            }
            return Pages.done(
                    offer.hasCodes() && stored.isEmpty() ? OfferCodeController.pageOf(offer) : LIST,
                    flash,
                    Phrase.of("form.saved"));
        });
    }

    private Optional<RewardOffer> find(String id) {
        return offers.findAllByOrderByFirstDayDescIdAsc().stream()
                .filter(offer -> offer.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** The form's fields are named after the offer's columns. */
    private static Map<String, String> shown(RewardOffer offer) {
        Map<String, String> shown = new HashMap<>(Map.of("editing", offer.id()));
        requireNonNull(offer.asChange().values())
                .forEach((column, value) -> shown.put(column, Objects.toString(value, "")));
        shown.put("lowest_level", Names.code(offer.level()));
        shown.put("service", requireNonNullElse(offer.service(), ANY_SERVICE));
        shown.put("delivery", requireNonNullElse(offer.delivery(), NO_DELIVERY));
        return shown;
    }

    private FormPage page(Optional<RewardOffer> stored, Map<String, String> typed) {
        List<Field.Option> services = Stream.concat(
                        Stream.of(new Field.Option(ANY_SERVICE, Phrase.of("field.service.any"))),
                        Arrays.stream(ServiceType.values())
                                .map(service -> new Field.Option(Names.code(service), service.label())))
                .toList();
        Form form = Form.of(
                stored.isPresent() ? Field.hidden("editing", Phrase::text) : Field.text("id", 40),
                Field.text("name_hu", 200),
                Field.text("name_en", 200).optional(),
                Field.number("points", 1, 999_999_999),
                Field.date("first_day", EARLIEST, Dates.LATEST).showing(today.date()),
                Field.date("last_day", EARLIEST, Dates.LATEST).optional(),
                Field.textarea("description_hu").optional(),
                Field.textarea("description_en").optional(),
                Field.text("picture", RewardOffer.LONGEST_PICTURE_NAME).optional(),
                Field.radio("lowest_level", "gold", "platinum").optional().showing("gold"),
                Field.number("stock", 0, 999_999_999).optional(),
                Field.number("per_account", 1, 999_999).optional(),
                Field.radio("service", services).optional().showing(ANY_SERVICE),
                Field.radio("delivery", NO_DELIVERY, "code", "post").optional().showing(NO_DELIVERY));
        return new FormPage(
                "admin.offer",
                Phrase.of("admin.offers"),
                LIST,
                stored.map(offer -> form.editing(shown(offer), typed)).orElse(form));
    }
}
