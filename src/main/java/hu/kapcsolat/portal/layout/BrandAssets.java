package hu.kapcsolat.portal.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.platform.brand.Brand;
import hu.kapcsolat.platform.brand.Palette;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The files that follow from the brand. Each has its content's hash in its address, so browsers can keep it. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class BrandAssets {
    private final Asset colours;
    private final Asset logo;
    private final boolean builtIn;

    BrandAssets(Brand brand) throws IOException {
        Palette palette = brand.palette();
        Optional<Path> own = brand.file("logo.svg").or(() -> brand.file("logo.png"));
        this.builtIn = brand.looksAsBuilt();
        this.colours = Asset.of("colours.css", palette.asCss().getBytes(UTF_8));
        this.logo = own.isPresent()
                ? Asset.of(String.valueOf(own.get().getFileName()), Files.readAllBytes(own.get()))
                : Asset.of(
                        "logo.svg",
                        new ClassPathResource("brand/logo.svg")
                                .getContentAsString(UTF_8)
                                .replace("currentColor", palette.colour("brand"))
                                .getBytes(UTF_8));
    }

    public record Asset(String path, MediaType type, ByteArrayResource content) {
        static Asset of(String name, byte[] content) {
            return new Asset(
                    "/assets/brand/" + DigestUtils.sha256Hex(content).substring(0, 16) + "/" + name,
                    MediaTypeFactory.getMediaType(name).orElseThrow(),
                    new ByteArrayResource(content));
        }
    }

    public Asset colours() {
        return colours;
    }

    public Asset logo() {
        return logo;
    }

    /** The icons for a phone's home screen are drawn in the built-in colour, so another brand has its logo there. */
    public boolean isBuiltIn() {
        return builtIn;
    }

    /** A drawing program puts styles into its SVG, which the pages' policy would forbid. Scripts stay forbidden. */
    @Bean
    RouterFunction<ServerResponse> brandRoutes() {
        RouterFunctions.Builder routes = RouterFunctions.route();
        for (Asset asset : List.of(colours, logo)) {
            routes.GET(
                    asset.path(),
                    request -> ServerResponse.ok()
                            .contentType(asset.type())
                            .cacheControl(CacheControl.maxAge(Duration.ofDays(365)))
                            .header(
                                    "Content-Security-Policy",
                                    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox")
                            .body(asset.content()));
        }
        return routes.build();
    }
}
