package hu.kapcsolat.feed.upload;

import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.history.ImportRunRepository;
import hu.kapcsolat.feed.history.ImportState;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.TrialService;
import hu.kapcsolat.platform.text.References;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** Importing files, removing their rows and taking the latest of those back are each a dry run first. */
@Controller
@RequestMapping(UploadController.PATH)
class UploadController {
    static final String PATH = "/staff/admin/feeds";

    private static final int IMPORTS_LISTED = 10;

    private final UploadService uploads;
    private final ImportRunRepository runs;
    private final TrialService trials;
    private final List<UploadWork> works;
    private final UndoWork undo;

    UploadController(
            UploadService uploads,
            ImportRunRepository runs,
            TrialService trials,
            List<UploadWork> works,
            UndoWork undo) {
        this.uploads = uploads;
        this.runs = runs;
        this.trials = trials;
        this.works = works;
        this.undo = undo;
    }

    @GetMapping
    ModelAndView form() {
        return new ModelAndView("feed/upload/upload")
                .addObject("imports", runs.findLatest(IMPORTS_LISTED))
                .addObject(
                        "undoable",
                        runs.findLatestChange()
                                .filter(run -> run.state() == ImportState.DONE)
                                .orElse(null));
    }

    @PostMapping
    ModelAndView upload(
            @RequestParam(required = false) @Nullable List<MultipartFile> files,
            @RequestParam(defaultValue = "false") boolean remove) {
        List<MultipartFile> chosen = files == null
                ? List.of()
                : files.stream()
                        .filter(file -> StringUtils.hasText(file.getOriginalFilename()))
                        .toList();
        List<String> names = chosen.stream().map(UploadService::nameOf).toList();
        if (names.isEmpty()
                || Set.copyOf(names).size() < names.size()
                || !names.stream()
                        .allMatch(name -> FeedType.named(name)
                                        .filter(FeedType.stored()::contains)
                                        .isPresent()
                                || name.matches("(?i).*\\.(xlsx|zip)"))) {
            return new FormErrors()
                    .reject(
                            "files",
                            Phrase.of(
                                    "admin.feeds.error",
                                    Phrase.anyOf(FeedType.stored().stream()
                                            .map(FeedType::code)
                                            .toList())))
                    .on(form().addObject("remove", remove));
        }
        String reference = References.next('D');
        uploads.store(reference, chosen);
        return trials.start(
                works.stream()
                        .filter(work -> work.removes() == remove)
                        .findFirst()
                        .orElseThrow(),
                Answers.NONE.with(
                        new UploadWork.Arguments(reference, StringUtils.truncate(String.join(" ", names), 400), null)));
    }

    @Once
    @PostMapping("/undo")
    ModelAndView tryUndo() {
        return trials.start(undo, Answers.NONE);
    }
}
