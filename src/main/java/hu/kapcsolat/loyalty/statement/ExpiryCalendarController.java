package hu.kapcsolat.loyalty.statement;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.web.Download;
import java.time.Clock;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** The expiry dates as an iCalendar file (RFC 5545): one all-day event each, with an alarm two weeks before. */
@Controller
class ExpiryCalendarController {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'");

    private final StatementService statements;
    private final Translator translator;
    private final Clock clock;

    ExpiryCalendarController(StatementService statements, Translator translator, Clock clock) {
        this.statements = statements;
        this.translator = translator;
        this.clock = clock;
    }

    @Download
    @GetMapping("/points/expiry.ics")
    ResponseEntity<String> calendar(
            @AuthenticationPrincipal Subscriber subscriber, StatementFilter filter, Locale language) {
        StringBuilder text = new StringBuilder("BEGIN:VCALENDAR\nVERSION:2.0\nPRODID:-//Loyalty portal//Expiry//EN\n");
        for (Balance.Expiry expiry :
                statements.of(subscriber.customerId(), filter).balance().expiries()) {
            // Each download has the same UID, so that a calendar updates the event and does not double it.
            UUID uid = UUID.nameUUIDFromBytes(
                    (subscriber.customerId().value() + filter.account() + expiry.lastDay()).getBytes(UTF_8));
            UnaryOperator<String> words = key -> translator
                    .getMessage(Phrase.of(key, Points.inWords(expiry.points())), language)
                    .replace(",", "\\,");
            text.append("""
                    BEGIN:VEVENT
                    UID:%s
                    DTSTAMP:%s
                    DTSTART;VALUE=DATE:%s
                    SUMMARY:%s
                    TRANSP:TRANSPARENT
                    BEGIN:VALARM
                    ACTION:DISPLAY
                    DESCRIPTION:%s
                    TRIGGER:-P14D
                    END:VALARM
                    END:VEVENT
                    """.formatted(
                            uid,
                            STAMP.format(Columns.now(clock)),
                            DateTimeFormatter.BASIC_ISO_DATE.format(expiry.lastDay()),
                            words.apply("expiry.event"),
                            words.apply("expiry.alarm")));
        }
        return ResponseEntity.ok()
                .contentType(new MediaType("text", "calendar", UTF_8))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename("kapcsolat.ics")
                                .build()
                                .toString())
                .body(text.append("END:VCALENDAR\n").toString().replace("\n", "\r\n"));
    }
}
