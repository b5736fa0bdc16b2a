package hu.kapcsolat.servicedesk.announcement;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.form.Review;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class AnnouncementController {
    private static final String LIST = "/staff/admin/announcements";
    private static final String EVERYBODY = "all";
    private static final int LONGEST_TITLE = 120;
    private static final int MOST_LISTED = 50;

    private final AnnouncementService announcements;
    private final AnnouncementRepository repository;
    private final PortfolioLoader portfolios;
    private final Today today;
    private final Translator translator;

    AnnouncementController(
            AnnouncementService announcements,
            AnnouncementRepository repository,
            PortfolioLoader portfolios,
            Today today,
            Translator translator) {
        this.announcements = announcements;
        this.repository = repository;
        this.portfolios = portfolios;
        this.today = today;
        this.translator = translator;
    }

    @GetMapping("/announcements/{announcement}")
    ModelAndView read(@AuthenticationPrincipal Subscriber subscriber, @PathVariable("announcement") String reference) {
        List<Contract> contracts =
                portfolios.householdOf(subscriber.customerId()).contracts();
        return new ModelAndView("servicedesk/announcement/announcement")
                .addObject(
                        "notice",
                        repository
                                .find(reference)
                                .filter(one -> contracts.stream().anyMatch(one::concerns))
                                .orElseThrow(NotFoundException::new));
    }

    @GetMapping(LIST)
    ModelAndView list() {
        return new ModelAndView("servicedesk/announcement/list")
                .addObject("rows", repository.findLatest(MOST_LISTED))
                .addObject("types", AnnouncementType.values());
    }

    @GetMapping(LIST + "/new/{topic}")
    ModelAndView form(@PathVariable AnnouncementType topic) {
        return page(topic).blank();
    }

    /** It goes to everybody at once, so it is always reviewed first. */
    @Once
    @PostMapping(LIST + "/new/{topic}")
    ModelAndView publish(
            @PathVariable AnnouncementType topic, @RequestParam Map<String, String> typed, RedirectAttributes flash) {
        FormPage page = page(topic);
        return page.review(typed, (answers, errors) -> {
            Announcement draft = new Announcement(
                    References.next('A'),
                    topic,
                    answers.is("audience", EVERYBODY)
                            ? null
                            : ServiceType.valueOf(answers.text("audience").toUpperCase(Locale.ROOT)),
                    inBoth(answers, "title"),
                    inBoth(answers, "text"),
                    today.date(),
                    answers.day("effective_on"),
                    false);
            announcements.objection(draft).ifPresent(why -> errors.reject("effective_on", why));
            BilingualText sent = translator.inBothLanguages(Phrase.lines(List.of(draft.heading(), draft.body())));
            return Review.of(
                    List.of(
                            Phrase.of("announcement.review.hu", sent.hu()),
                            Phrase.of("announcement.review.en", sent.en())),
                    Phrase.of("announcement.review", draft.audience()),
                    () -> {
                        announcements.publish(draft);
                        return Pages.done(LIST, flash, Phrase.of("announcement.published"));
                    });
        });
    }

    @GetMapping(LIST + "/{announcement}/withdraw")
    ModelAndView askToWithdraw(@PathVariable("announcement") String reference) {
        return new FormPage(
                        "announcement.withdraw",
                        repository
                                .find(reference)
                                .orElseThrow(NotFoundException::new)
                                .heading(),
                        LIST,
                        Form.of())
                .blank();
    }

    @Once
    @PostMapping(LIST + "/{announcement}/withdraw")
    ModelAndView withdraw(@PathVariable("announcement") String reference, RedirectAttributes flash) {
        announcements.withdraw(
                repository.find(reference).orElseThrow(NotFoundException::new).reference());
        return Pages.done(LIST, flash, Phrase.of("announcement.withdraw.done"));
    }

    private FormPage page(AnnouncementType topic) {
        LocalDate day = today.date();
        List<Field.Option> audiences = Stream.concat(
                        Stream.of(new Field.Option(EVERYBODY, Phrase.of("field.audience.all"))),
                        Arrays.stream(ServiceType.values())
                                .map(service -> new Field.Option(Names.code(service), service.label())))
                .toList();
        return new FormPage(
                        "announcement.new." + topic.code(),
                        Phrase.of("announcements.title"),
                        LIST,
                        Form.of(
                                Field.radio("audience", audiences),
                                Field.date("effective_on", day, day.plusYears(1))
                                        .showing(day.plusDays(topic.noticeDays)),
                                Field.text("title_hu", LONGEST_TITLE),
                                Field.textarea("text_hu"),
                                Field.text("title_en", LONGEST_TITLE).optional(),
                                Field.textarea("text_en").optional()))
                .withReview();
    }

    /** Without English words, everybody gets the Hungarian ones. */
    private static BilingualText inBoth(Answers answers, String field) {
        return new BilingualText(
                answers.text(field + (answers.has(field + "_en") ? "_en" : "_hu")), answers.text(field + "_hu"));
    }
}
