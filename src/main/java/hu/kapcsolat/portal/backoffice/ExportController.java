package hu.kapcsolat.portal.backoffice;

import static java.util.Comparator.naturalOrder;

import hu.kapcsolat.bundle.pricing.DiscountsExport;
import hu.kapcsolat.loyalty.closing.CutOverReport;
import hu.kapcsolat.loyalty.finance.FinanceService;
import hu.kapcsolat.loyalty.ledger.LedgerExport;
import hu.kapcsolat.loyalty.redemption.RedemptionExport;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Download;
import hu.kapcsolat.portal.overview.MembersExport;
import hu.kapcsolat.servicedesk.request.PenaltyExport;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The exports that hold figures, and nobody's name or card number. */
@Controller
@RequestMapping("/staff/admin/exports")
class ExportController {
    private final Map<String, Consumer<CsvOutput>> exports = new LinkedHashMap<>();

    private final FinanceService finance;
    private final ClosedMonthRepository closedMonths;

    ExportController(
            MembersExport members,
            LedgerExport ledger,
            DiscountsExport discounts,
            RedemptionExport redemptions,
            PenaltyExport penalties,
            CutOverReport cutOver,
            Today today,
            FinanceService finance,
            ClosedMonthRepository closedMonths) {
        this.finance = finance;
        this.closedMonths = closedMonths;
        exports.put("members", csv -> members.writeTo(csv, Progress.SILENT));
        exports.put("ledger", ledger::writeTo);
        exports.put("redemptions", redemptions::show);
        exports.put("penalties", penalties::show);
        exports.put("discounts", csv -> discounts.writeTo(csv, today.month().minusMonths(1)));
        exports.put("cut-over", cutOver::writeTo);
    }

    @GetMapping
    ModelAndView list() {
        return new ModelAndView("portal/backoffice/exports").addObject("names", exports.keySet());
    }

    @Download
    @GetMapping("/{export}.csv")
    void download(@PathVariable String export, HttpServletResponse response) throws IOException {
        send(export, Optional.ofNullable(exports.get(export)).orElseThrow(NotFoundException::new), response);
    }

    /** Without a month, it is the last closed one's. */
    @Download
    @GetMapping("/statement.csv")
    void statement(@RequestParam(defaultValue = "") String month, HttpServletResponse response) throws IOException {
        YearMonth closed = closedMonths.finished().stream()
                .flatMap(months -> months.each().stream())
                .filter(one -> month.isEmpty() || one.toString().equals(month))
                .max(naturalOrder())
                .orElseThrow(NotFoundException::new);
        send("statement-" + closed, csv -> finance.writeStatement(csv, closed), response);
    }

    private static void send(String export, Consumer<CsvOutput> rows, HttpServletResponse response) throws IOException {
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + export + ".csv");
        try (CsvOutput csv = CsvOutput.forExcel(response.getWriter())) {
            rows.accept(csv);
        }
    }
}
