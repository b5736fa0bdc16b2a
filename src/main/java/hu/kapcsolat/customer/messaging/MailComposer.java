package hu.kapcsolat.customer.messaging;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.delivery.MailGateway;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.platform.brand.Brand;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.settings.PublicAddress;
import hu.kapcsolat.platform.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/**
 * Gives a queued mail its links, its footer and its HTML part. This waits until it is sent, so that only the portal
 * needs to know its own address.
 */
@Component
class MailComposer {
    private final SpringTemplateEngine templates = new SpringTemplateEngine();
    private final PublicAddress portal;
    private final UnsubscribeTokens tokens;
    private final Translator translator;
    private final Settings.Operator operator;
    private final Offering offering;
    private final String accent;

    MailComposer(
            PublicAddress portal,
            UnsubscribeTokens tokens,
            Translator translator,
            Settings settings,
            Offering offering,
            Brand brand) {
        this.accent = brand.palette().colour("brand");
        this.portal = portal;
        this.tokens = tokens;
        this.translator = translator;
        this.operator = settings.operator();
        templates.setTemplateResolver(new ClassLoaderTemplateResolver());
        templates.setTemplateEngineMessageSource(translator);
        this.offering = offering;
    }

    MailGateway.Content compose(QueuedMessage mail, String address) {
        Function<Phrase, String> words = phrase -> translator.getMessage(phrase, mail.language());
        boolean reminder = mail.priority() == Priority.REMINDER;
        String link = Optional.ofNullable(mail.page())
                .map(page -> offering.has(page) ? page : "/")
                .flatMap(portal::link)
                .orElse(null);
        String unsubscribe = reminder
                ? portal.link("/unsubscribe/" + tokens.issue(mail.about().get(0), address))
                        .orElse(null)
                : null;

        List<String> notes = new ArrayList<>();
        if (!mail.about().isEmpty()) {
            notes.add(words.apply(Phrase.of(
                    "mail.about",
                    Phrase.listOf(mail.about().stream().map(CustomerId::grouped).toList()))));
        }
        notes.add(Stream.of(operator.name(), operator.phone(), operator.helpEmail())
                .filter(StringUtils::hasText)
                .collect(joining(" · ")));
        if (reminder && unsubscribe == null) {
            notes.add(words.apply(Phrase.of("mail.reminder")));
        }

        StringBuilder text = new StringBuilder(mail.body().strip());
        if (link != null) {
            text.append("\n\n").append(words.apply(Phrase.of("format.labelled", Phrase.of("mail.open"), link)));
        }
        text.append("\n\n-- \n").append(String.join("\n", notes)).append('\n');
        if (unsubscribe != null) {
            text.append(words.apply(Phrase.of("format.labelled", Phrase.of("unsubscribe.button"), unsubscribe)))
                    .append('\n');
        }

        org.thymeleaf.context.Context page = new org.thymeleaf.context.Context(
                mail.language(),
                Map.of(
                        "operator",
                        operator.name(),
                        "subject",
                        mail.subject(),
                        "notes",
                        notes,
                        "paragraphs",
                        Arrays.stream(mail.body().strip().split("\n\n"))
                                .map(paragraph -> paragraph.lines().toList())
                                .toList()));
        page.setVariable("link", link);
        page.setVariable("accent", accent);
        page.setVariable("unsubscribe", unsubscribe);
        return new MailGateway.Content(
                mail.subject(),
                text.toString(),
                templates.process("templates/customer/messaging/letter.html", page),
                unsubscribe);
    }
}
