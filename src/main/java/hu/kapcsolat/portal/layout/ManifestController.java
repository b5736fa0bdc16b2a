package hu.kapcsolat.portal.layout;

import hu.kapcsolat.platform.brand.Brand;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.settings.Settings;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Lets a phone put the portal on its home screen, under the operator's name. */
@RestController
@ConditionalOnWebApplication
class ManifestController {
    private final Settings settings;
    private final Translator translator;
    private final Brand brand;
    private final BrandAssets assets;

    ManifestController(Settings settings, Translator translator, Brand brand, BrandAssets assets) {
        this.settings = settings;
        this.translator = translator;
        this.brand = brand;
        this.assets = assets;
    }

    @GetMapping(path = "/manifest.webmanifest", produces = "application/manifest+json")
    Map<String, Object> manifest(Locale language, HttpServletResponse response) {
        return Map.of(
                "name",
                settings.operator().name(),
                "description",
                translator.getMessage(Phrase.of("signin.lead"), language),
                "lang",
                language.getLanguage(),
                "start_url",
                "/",
                "display",
                "standalone",
                "theme_color",
                brand.palette().colour("brand"),
                "background_color",
                brand.palette().colour("ground"),
                "icons",
                !assets.isBuiltIn()
                        ? List.of(Map.of(
                                "src",
                                assets.logo().path(),
                                "sizes",
                                "any",
                                "type",
                                assets.logo().type().toString()))
                        : Stream.of(192, 512)
                                .map(size -> Map.of(
                                        "src",
                                        response.encodeURL("/assets/app-" + size + ".png"),
                                        "sizes",
                                        size + "x" + size,
                                        "type",
                                        "image/png",
                                        "purpose",
                                        "any maskable"))
                                .toList());
    }
}
