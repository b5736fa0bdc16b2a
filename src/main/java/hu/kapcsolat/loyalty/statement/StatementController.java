package hu.kapcsolat.loyalty.statement;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.loyalty.ledger.EntryId;
import hu.kapcsolat.loyalty.ledger.LedgerEntry;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Download;
import hu.kapcsolat.platform.web.Pages;
import io.github.wimdeblauwe.htmx.spring.boot.mvc.HtmxRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class StatementController {
    private final StatementService statements;
    private final Translator translator;
    private final Today today;
    private final Rulebook rulebook;

    StatementController(StatementService statements, Translator translator, Today today, Rulebook rulebook) {
        this.statements = statements;
        this.translator = translator;
        this.today = today;
        this.rulebook = rulebook;
    }

    @GetMapping("/points")
    ModelAndView statement(
            @AuthenticationPrincipal Subscriber subscriber,
            @ModelAttribute("filter") StatementFilter filter,
            @RequestParam(defaultValue = "1") int page,
            HtmxRequest htmx) {
        Statement statement = statements.of(subscriber.customerId(), filter);
        return Pages.orFragment("loyalty/statement/points", "#statement", htmx)
                .addObject("statement", statement)
                .addObject("page", statement.page(page))
                .addObject("chosenAccount", filter.account())
                .addObject(
                        "worth",
                        rulebook.programme().worth(statement.balance().points()).value())
                .addObject("chart", ExpiryChart.of(statement.balance(), today.month()));
    }

    @GetMapping("/points/entries/{entry}")
    ModelAndView entry(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable String entry,
            StatementFilter filter,
            HtmxRequest htmx) {
        StatementService.Detail detail = EntryId.parse(entry)
                .flatMap(id -> statements.detail(subscriber.customerId(), id))
                .orElseThrow(NotFoundException::new);
        return Pages.orFragment("loyalty/statement/entry", "detail", htmx)
                .addObject("detail", detail)
                .addObject("chosenAccount", filter.account());
    }

    @GetMapping("/points/print")
    ModelAndView printable(
            @AuthenticationPrincipal Subscriber subscriber, @ModelAttribute("filter") StatementFilter filter) {
        Statement statement = statements.of(subscriber.customerId(), filter);
        return new ModelAndView("loyalty/statement/print")
                .addObject("statement", statement)
                .addObject("customer", statement.household().customer(subscriber.customerId()))
                .addObject("today", today.date());
    }

    /**
     * Writes the statement for a spreadsheet in the reader's language, with a byte-order mark and the separator that it
     * expects.
     */
    @Download
    @GetMapping("/points/statement.csv")
    void download(
            @AuthenticationPrincipal Subscriber subscriber,
            @ModelAttribute("filter") StatementFilter filter,
            Locale language,
            HttpServletResponse response)
            throws IOException {
        List<StatementLine> lines =
                statements.of(subscriber.customerId(), filter).shown();
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename("kapcsolat-" + today.date() + ".csv")
                        .build()
                        .toString());
        response.getWriter().write('\uFEFF');
        try (CsvOutput csv = new CsvOutput(response.getWriter(), language.equals(Translator.HUNGARIAN) ? ';' : ',')) {
            csv.row(Stream.of("date", "what", "source", "points", "usable-through", "reference", "receipt")
                    .map(column -> translator.getMessage(Phrase.of("statement.column." + column), language))
                    .toArray());
            for (StatementLine line : lines) {
                LedgerEntry entry = line.entry();
                csv.row(
                        entry.bookedOn(),
                        translator.getMessage(line.title(), language),
                        translator.getMessage(line.source(), language),
                        entry.points(),
                        entry.usableThrough(),
                        entry.id(),
                        entry.reference());
            }
        }
    }
}
