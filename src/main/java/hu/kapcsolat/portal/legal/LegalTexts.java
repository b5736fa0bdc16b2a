package hu.kapcsolat.portal.legal;

import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.brand.Brand;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.problem.OpenProblem;
import hu.kapcsolat.platform.settings.PublicAddress;
import hu.kapcsolat.platform.text.Names;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The legal pages in Markdown. A rehearsal shows the outline of one that the operator has not written, and a live portal shows nothing. */
@Component
public class LegalTexts {
    /** Marks what an outline leaves to the operator. */
    private static final String GAP = "TODO";

    private final Map<LegalPage, BilingualText> own = new EnumMap<>(LegalPage.class);
    private final LegalOutlines outlines;
    private final TermsVersionRepository versions;
    private final boolean live;

    LegalTexts(Brand brand, LegalOutlines outlines, TermsVersionRepository versions, PublicAddress portal) {
        this.outlines = outlines;
        this.versions = versions;
        this.live = portal.isLive();
        for (LegalPage page : LegalPage.values()) {
            Function<String, Optional<String>> written =
                    name -> brand.text(name).filter(text -> !text.isBlank() && !text.contains(GAP));
            Optional<String> english = written.apply(page.fileName(Locale.ENGLISH));
            Optional<String> hungarian = written.apply(page.fileName(Translator.HUNGARIAN));
            written.apply(Names.code(page) + ".md")
                    .or(() -> hungarian)
                    .or(() -> english)
                    .ifPresent(any -> own.put(page, new BilingualText(english.orElse(any), hungarian.orElse(any))));
        }
    }

    /** Returns those that a footer links to. */
    public List<LegalPage> shown() {
        return live ? List.copyOf(own.keySet()) : List.of(LegalPage.values());
    }

    public List<OpenProblem> problems() {
        return Arrays.stream(LegalPage.values())
                .filter(page -> !shown().contains(page))
                .map(page -> new OpenProblem(
                        "legal " + page,
                        Phrase.of("problem.legal", Phrase.of("legal", page), page.fileName(Translator.HUNGARIAN), GAP),
                        null))
                .toList();
    }

    /** Stores the operator's terms as they stand, if there are any, and returns their version. */
    public Optional<String> keepTerms() {
        return Optional.ofNullable(own.get(LegalPage.TERMS)).map(terms -> {
            String version = Tokens.hash(terms.toString()).substring(0, 12);
            versions.add(version, terms);
            return version;
        });
    }

    Optional<BilingualText> find(LegalPage page, @Nullable String version) {
        if (version != null) {
            return page == LegalPage.TERMS ? versions.find(version) : Optional.empty();
        }
        return Optional.ofNullable(own.get(page))
                .or(() -> live
                        ? Optional.empty()
                        : Optional.of(new BilingualText(
                                outlines.of(page, Locale.ENGLISH), outlines.of(page, Translator.HUNGARIAN))));
    }
}
