package hu.kapcsolat.loyalty.redemption;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.FileFormat;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.platform.web.UploadRoute;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Takes and serves the offers' pictures. */
@Controller
class OfferPictureController {
    private static final String UPLOAD = "/staff/admin/offers/pictures";
    private static final int MOST_KILOBYTES = 200;
    private static final Set<FileFormat> FORMATS = EnumSet.of(FileFormat.JPG, FileFormat.PNG, FileFormat.WEBP);

    private final OfferPictureRepository pictures;
    private final AuditTrail audit;

    OfferPictureController(OfferPictureRepository pictures, AuditTrail audit) {
        this.pictures = pictures;
        this.audit = audit;
    }

    @Configuration(proxyBeanMethods = false)
    static class Uploads {
        /** A camera's photo gets as far as the explanation of the real limit. */
        @Bean
        UploadRoute offerPictures() {
            return new UploadRoute(UPLOAD, Roles.MARKETING, 25);
        }
    }

    @GetMapping({"/rewards/picture", "/staff/admin/offers/picture"})
    ResponseEntity<byte[]> show(@RequestParam(defaultValue = "") String name) {
        byte[] content = pictures.find(name).orElseThrow(NotFoundException::new);
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(FileFormat.of(content).orElseThrow().mediaType))
                .cacheControl(CacheControl.noCache().cachePrivate())
                .eTag(DigestUtils.md5DigestAsHex(content))
                .body(content);
    }

    @PostMapping(UPLOAD)
    ModelAndView upload(@RequestParam(required = false) @Nullable MultipartFile file, RedirectAttributes flash)
            throws IOException {
        if (file == null
                || file.getSize() > MOST_KILOBYTES * 1024L
                || FileFormat.of(file.getBytes()).filter(FORMATS::contains).isEmpty()) {
            return Pages.warned(
                    StaffRewardOfferController.LIST, flash, Phrase.of("admin.picture.error", MOST_KILOBYTES));
        }
        String name = requireNonNullElse(file.getOriginalFilename(), "")
                .replaceFirst("(?s).*[/\\\\]", "")
                .strip();
        if (name.isEmpty() || name.length() > RewardOffer.LONGEST_PICTURE_NAME) {
            return Pages.warned(
                    StaffRewardOfferController.LIST,
                    flash,
                    Phrase.of("admin.picture.error.name", RewardOffer.LONGEST_PICTURE_NAME));
        }
        pictures.save(name, file.getBytes());
        audit.record(AuditAction.ADMINISTERED, null, "picture " + name);
        return Pages.done(StaffRewardOfferController.LIST, flash, Phrase.of("admin.picture.saved", name));
    }
}
