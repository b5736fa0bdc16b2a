package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.loyalty.programme.ListReader;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.platform.web.UploadRoute;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Takes the codes that an offer hands out. No page shows one that has not been bought. */
@Controller
@RequestMapping(OfferCodeController.PATH)
class OfferCodeController {
    static final String PATH = StaffRewardOfferController.LIST + "/codes";

    private final RewardOfferRepository offers;
    private final OfferShelf shelf;
    private final OfferStockRepository stock;
    private final ListReader lists;
    private final AuditTrail audit;

    OfferCodeController(
            RewardOfferRepository offers,
            OfferShelf shelf,
            OfferStockRepository stock,
            ListReader lists,
            AuditTrail audit) {
        this.offers = offers;
        this.shelf = shelf;
        this.stock = stock;
        this.lists = lists;
        this.audit = audit;
    }

    @Bean
    static UploadRoute offerCodes() {
        return new UploadRoute(PATH + "/*", Roles.MARKETING, 25);
    }

    static String pageOf(RewardOffer offer) {
        return PATH + "/" + offer.slug();
    }

    @GetMapping("/{offer}")
    ModelAndView show(@PathVariable("offer") String id) {
        RewardOffer offer = find(id);
        return new ModelAndView("loyalty/redemption/codes")
                .addObject("shelved", shelf.withStocks(List.of(offer)).get(0))
                .addObject("path", pageOf(offer));
    }

    @Once
    @PostMapping("/{offer}")
    ModelAndView upload(
            @PathVariable("offer") String id,
            @RequestParam(required = false) @Nullable MultipartFile file,
            RedirectAttributes flash) {
        RewardOffer offer = find(id);
        List<String> codes;
        try {
            codes = lists.codes(file);
        } catch (RefusalException faulty) {
            return Pages.warned(pageOf(offer), flash, faulty.reason());
        }
        int added = stock.addCodes(offer.id(), codes);
        audit.record(AuditAction.ADMINISTERED, null, "offer " + offer.id() + ": " + added + " codes added");
        return added == codes.size()
                ? Pages.done(pageOf(offer), flash, Phrase.of("codes.added", added))
                : Pages.warned(pageOf(offer), flash, Phrase.of("codes.added.some", added, codes.size() - added));
    }

    @GetMapping("/{offer}/delete")
    ModelAndView askToDelete(@PathVariable("offer") String id) {
        RewardOffer offer = find(id);
        return new FormPage("codes.delete", offer.name(), pageOf(offer), Form.of()).blank();
    }

    @Once
    @PostMapping("/{offer}/delete")
    ModelAndView delete(@PathVariable("offer") String id, RedirectAttributes flash) {
        RewardOffer offer = find(id);
        stock.deleteUnusedCodes(offer.id());
        audit.record(AuditAction.ADMINISTERED, null, "offer " + offer.id() + ": unused codes deleted");
        return Pages.done(pageOf(offer), flash, Phrase.of("codes.deleted"));
    }

    private RewardOffer find(String id) {
        return offers.findAllByOrderByFirstDayDescIdAsc().stream()
                .filter(offer -> offer.hasCodes() && offer.slug().equals(id))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }
}
