package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.NewSecretController;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/staff/admin/partners")
class StaffPartnerController {
    private static final String LIST = "/staff/admin/partners";
    private static final int USUAL_PER_MINUTE = 600;

    private final PartnerService partners;
    private final AuditTrail audit;
    private final NewSecretController secrets;
    private final PartnerDiscountRepository discounts;

    StaffPartnerController(
            PartnerService partners,
            AuditTrail audit,
            NewSecretController secrets,
            PartnerDiscountRepository discounts) {
        this.partners = partners;
        this.audit = audit;
        this.secrets = secrets;
        this.discounts = discounts;
    }

    @GetMapping
    ModelAndView list() {
        return new ModelAndView("loyalty/till/partners").addObject("listings", partners.all());
    }

    @GetMapping("/edit")
    ModelAndView form(@RequestParam(defaultValue = "") String id) {
        return page(find(id).map(PartnerWithKeys::partner), Map.of()).blank();
    }

    @Once
    @PostMapping("/edit")
    ModelAndView save(@RequestParam Map<String, String> typed, RedirectAttributes flash) {
        Optional<Partner> stored = find(typed.getOrDefault("editing", "")).map(PartnerWithKeys::partner);
        return page(stored, typed).submit(typed, (answers, errors) -> {
            String id = stored.map(Partner::id).orElse(answers.text("id"));
            if (!Partner.isId(id)) {
                errors.reject("id", Phrase.of("admin.partner.error.id"));
            } else if (stored.isEmpty()
                    && (find(id).isPresent()
                            || partners.ownSystems().stream()
                                    .anyMatch(own -> own.partner().id().equals(id)))) {
                errors.reject("id", Phrase.of("form.error.taken"));
            } else {
                Partner partner =
                        new Partner(id, answers.text("partner_name"), (int) answers.number("most_points"), (int)
                                answers.number("per_minute"));
                partners.save(partner);
                discounts.upsert(answers.with("partner_id", id).as(PartnerDiscount.class));
                audit.record(
                        AuditAction.ADMINISTERED,
                        null,
                        "partner " + id + ": " + partner.name() + ", " + partner.mostPoints() + " points");
            }
            return Pages.done(LIST, flash, Phrase.of("form.saved"));
        });
    }

    @Once
    @PostMapping("/{partner}/keys")
    ModelAndView issue(@PathVariable String partner) {
        Partner known = one(partner).partner();
        String key = partners.issueKey(known.id());
        audit.record(AuditAction.ADMINISTERED, null, "partner issue " + known.id());
        return secrets.show(new FormPage("admin.key", Phrase.text(known.name()), LIST, Form.of()), key);
    }

    /** Asks whether to revoke a key that still works, and confirms the revocation of one that does not. */
    @GetMapping("/{partner}/keys/{keyId}")
    ModelAndView key(@PathVariable String partner, @PathVariable String keyId) {
        PartnerWithKeys holder = one(partner);
        if (holder.keyIds().contains(keyId)) {
            return new FormPage(
                            "admin.revoke",
                            Phrase.of("format.comma", holder.partner().name(), keyId),
                            LIST,
                            Form.of())
                    .blank();
        }
        return new ModelAndView("loyalty/till/revoked")
                .addObject("partner", holder.partner())
                .addObject("keyId", keyId)
                .addObject("time", partners.revocation(partner, keyId).orElseThrow(NotFoundException::new));
    }

    @Once
    @PostMapping("/{partner}/keys/{keyId}")
    ModelAndView revoke(@PathVariable String partner, @PathVariable String keyId) {
        if (one(partner).keyIds().contains(keyId)) {
            partners.revokeKey(keyId);
            audit.record(AuditAction.ADMINISTERED, null, "partner revoke " + partner + " " + keyId);
        }
        return partners.revocation(partner, keyId)
                .map(time -> Pages.redirect(LIST + "/" + partner + "/keys/" + keyId))
                .orElseThrow(NotFoundException::new);
    }

    private PartnerWithKeys one(String id) {
        return find(id).orElseThrow(NotFoundException::new);
    }

    private Optional<PartnerWithKeys> find(String id) {
        return partners.all().stream()
                .filter(listing -> listing.partner().id().equals(id))
                .findFirst();
    }

    private FormPage page(Optional<Partner> stored, Map<String, String> typed) {
        Form form = Form.of(
                stored.isPresent() ? Field.hidden("editing", Phrase::text) : Field.text("id", 40),
                Field.text("partner_name", 200),
                Field.number("most_points", 1, 999_999_999),
                Field.number("per_minute", 1, 1_000_000).showing(USUAL_PER_MINUTE));
        for (String discount : PartnerDiscount.FIELDS) {
            form = form.and(Field.text(discount, 200).optional());
        }
        return new FormPage(
                "admin.partner",
                Phrase.of("admin.partners"),
                LIST,
                stored.isEmpty() ? form : form.editing(shown(stored.get()), typed));
    }

    private Map<String, String> shown(Partner partner) {
        return discounts
                .findByPartnerId(partner.id())
                .map(Answers.NONE::with)
                .orElse(Answers.NONE)
                .with("editing", partner.id())
                .with("partner_name", partner.name())
                .with("most_points", partner.mostPoints())
                .with("per_minute", partner.perMinute())
                .values();
    }
}
