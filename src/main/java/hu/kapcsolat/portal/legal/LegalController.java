package hu.kapcsolat.portal.legal;

import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;
import java.util.Locale;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class LegalController {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Parser MARKDOWN = Parser.builder().extensions(TABLES).build();
    private static final HtmlRenderer HTML = HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .build();

    private final LegalTexts texts;

    LegalController(LegalTexts texts) {
        this.texts = texts;
    }

    @GetMapping("/legal/{legal:terms|privacy|accessibility|imprint}")
    ModelAndView show(
            @PathVariable("legal") LegalPage page,
            @RequestParam(required = false) @Nullable String version,
            Locale language) {
        BilingualText text = texts.find(page, version).orElseThrow(NotFoundException::new);
        return new ModelAndView("portal/legal/legal")
                .addObject("name", Phrase.of("legal", page))
                .addObject("version", version)
                .addObject("html", render(language.getLanguage().equals("en") ? text.en() : text.hu()));
    }

    /** The page has its own title, so the text's is left out, and no other heading is of that rank. */
    static String render(String markdown) {
        Node document = MARKDOWN.parse(markdown);
        if (document.getFirstChild() instanceof Heading title && title.getLevel() == 1) {
            title.unlink();
        }
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Heading heading) {
                heading.setLevel(Math.max(2, heading.getLevel()));
            }
        });
        return HTML.render(document);
    }
}
