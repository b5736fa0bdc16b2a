package hu.kapcsolat.portal.legal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.MonthRules;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.time.Today;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.StringSubstitutor;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;

/** Outlines of the legal pages, filled with what the portal knows of itself. */
@Component
public class LegalOutlines {
    private final Map<String, Object> facts;

    LegalOutlines(
            CatalogueReader files,
            Today today,
            Settings settings,
            @Value("${kapcsolat.retention-months:14}") int retentionMonths) {
        Programme programme = MonthRules.asWritten(files, today.month()).programme();
        facts = Map.of(
                "operator",
                settings.operator().name(),
                "email",
                requireNonNullElse(settings.operator().helpEmail(), "TODO"),
                "retention",
                retentionMonths,
                "lot",
                programme.lotMonths(),
                "worth",
                programme.forintsPerPoint(),
                "window",
                programme.levels().windowMonths(),
                "review",
                programme.levels().reviewMonths());
    }

    public String of(LegalPage page, Locale language) {
        try {
            return StringSubstitutor.replace(
                    new ClassPathResource("brand/" + page.fileName(language)).getContentAsString(UTF_8), facts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
