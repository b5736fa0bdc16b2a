package hu.kapcsolat.operations.benchmark;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.loyalty.closing.MonthlyClose;
import hu.kapcsolat.loyalty.redemption.PartnerId;
import hu.kapcsolat.loyalty.redemption.Purchase;
import hu.kapcsolat.loyalty.redemption.RedemptionService;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.servicedesk.request.OpenRequest;
import hu.kapcsolat.servicedesk.request.RequestFilingService;
import hu.kapcsolat.servicedesk.request.RequestHandlingService;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.RequestTypeRegistry;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
import hu.kapcsolat.support.TestClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Profile;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Lives through a sample's months as the portal starts: it imports the feeds, and for each month makes its purchases and
 * requests and closes it. All of that goes through the real rules, on a clock that is moved along.
 */
@Component
@Profile("history")
@Import(HistoryPlayer.Time.class)
class HistoryPlayer implements ApplicationRunner {
    private static final Duration TIME_TO_RESOLVE = Duration.ofHours(30);

    private final ApplicationContext beans;
    private final JdbcClient jdbc;
    private final TestClock clock;
    private final Path feeds;
    private final MonthRange months;

    HistoryPlayer(ApplicationContext beans, JdbcClient jdbc, TestClock clock, Environment settings) {
        this.beans = beans;
        this.jdbc = jdbc;
        this.clock = clock;
        this.feeds = Path.of(settings.getRequiredProperty("history.feeds"));
        this.months = MonthRange.endingWith(
                YearMonth.parse(settings.getRequiredProperty("history.last-month")),
                settings.getRequiredProperty("history.months", Integer.class));
    }

    static class Time {
        @Bean
        @Primary
        TestClock historyClock() {
            return new TestClock();
        }
    }

    @Override
    public void run(ApplicationArguments arguments) throws IOException {
        clock.setDay(months.firstDay().toString());
        beans.getBean(FeedImport.class).run(List.of(feeds), line -> System.err.println(Translator.inEnglish(line)));
        for (YearMonth month : months.each()) {
            clock.setDay(month.atDay(10).toString());
            activity("purchases", month).parallelStream().forEach(this::buy);
            activity("requests", month).parallelStream().forEach(row -> request(row, month.isBefore(months.last())));
            clock.setDay(month.plusMonths(1).atDay(2).toString());
            beans.getBean(MonthlyClose.class)
                    .closeThrough(month, line -> System.err.println(Translator.inEnglish(line)));
        }
        // A running portal would have sent it.
        jdbc.sql("TRUNCATE queued_message").update();
    }

    private List<String[]> activity(String kind, YearMonth month) throws IOException {
        Path file = feeds.resolve("activity").resolve(kind + "-" + month + ".csv");
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        return lines.stream().skip(1).map(line -> line.split(",", -1)).toList();
    }

    /** A customer without a card buys nothing, and one with too few points is declined. */
    private void buy(String[] row) {
        Purchase purchase = Purchase.atTill(Long.parseLong(row[1]), new PartnerId("minta-bolt"), "Minta Bolt");
        jdbc.sql("SELECT card_id FROM card WHERE customer_id = ? AND stopped_on IS NULL LIMIT 1")
                .param(row[0])
                .query(Long.class)
                .optional()
                .ifPresent(
                        card -> beans.getBean(RedemptionService.class).spend(new CustomerId(row[0]), card, purchase));
    }

    private void request(String[] row, boolean resolved) {
        RequestType type = beans.getBean(RequestTypeRegistry.class).get(row[2]);
        Answers typed = new Answers(Map.of("extent", "degraded", "description", "Akadozik a szolgáltatás."));
        beans.getBean(TransactionRunner.class).run(() -> {
            Subscription subscription = beans.getBean(SubscriptionLoader.class).of(new CustomerId(row[0])).stream()
                    .filter(one -> one.contract().id().equals(new ContractId(row[1])))
                    .findFirst()
                    .orElseThrow();
            ServiceRequest request = beans.getBean(RequestFilingService.class)
                    .file(type, subscription, type.accept(subscription, typed, new FormErrors()));
            if (resolved) {
                OpenRequest open = new OpenRequest(
                        request, type, subscription.at(request.filedAt().plus(TIME_TO_RESOLVE)));
                beans.getBean(RequestHandlingService.class)
                        .close(
                                open,
                                RequestState.RESOLVED,
                                request.details().with("result", "repaired"),
                                List.of(Phrase.of("field.result.repaired")));
            }
        });
    }
}
