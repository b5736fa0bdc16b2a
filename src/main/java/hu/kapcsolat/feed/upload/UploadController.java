package hu.kapcsolat.feed.upload;

import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.history.ImportRunRepository;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.job.Job;
import hu.kapcsolat.platform.job.JobFollowUp;
import hu.kapcsolat.platform.job.JobRunner;
import hu.kapcsolat.platform.job.JobState;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.text.References;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** An upload is first a dry run; its report offers the import. */
@Controller
@RequestMapping(UploadController.PATH)
class UploadController implements JobFollowUp {

    static final String PATH = "/staff/admin/feeds";

    private static final JobType DRY_RUN = new JobType("dry_run");
    private static final JobType IMPORT = new JobType("import");
    private static final int IMPORTS_LISTED = 10;
    private static final String EXCEL = "windows-1250";

    /** An upload's jobs share its reference but for these first letters, so that each of them starts once. */
    private static final char UPLOADED = 'D';

    private static final char AS_EXCEL = 'W';
    private static final char IMPORTED = 'J';
    private final UploadService uploads;
    private final FeedImport feeds;
    private final ImportRunRepository runs;
    private final JobRunner jobs;

    UploadController(UploadService uploads, FeedImport feeds, ImportRunRepository runs, JobRunner jobs) {
        this.runs = runs;
        this.uploads = uploads;
        this.feeds = feeds;
        this.jobs = jobs;
    }

    @GetMapping
    ModelAndView form() {
        return new ModelAndView("feed/upload/upload").addObject("imports", runs.findLatest(IMPORTS_LISTED));
    }

    @PostMapping
    ModelAndView upload(@RequestParam(required = false) @Nullable List<MultipartFile> files) {
        List<MultipartFile> chosen = files == null
                ? List.of()
                : files.stream()
                        .filter(file -> StringUtils.hasText(file.getOriginalFilename()))
                        .toList();
        List<String> names = chosen.stream().map(UploadService::nameOf).toList();
        if (names.isEmpty()
                || Set.copyOf(names).size() < names.size()
                || !names.stream()
                        .allMatch(name -> FeedType.named(name).isPresent() || name.matches("(?i).*\\.(xlsx|zip)"))) {
            return new FormErrors()
                    .reject(
                            "files",
                            Phrase.of(
                                    "admin.feeds.error",
                                    Phrase.anyOf(Arrays.stream(FeedType.values())
                                            .map(FeedType::code)
                                            .toList())))
                    .on(form());
        }
        String reference = References.next(UPLOADED);
        uploads.store(reference, chosen);
        return dryRun(reference, String.join(" ", names));
    }

    @PostMapping("/{job}")
    ModelAndView goOn(@PathVariable String job) {
        Job dryRun = jobs.get(job);
        if (nextStep(dryRun).isEmpty()) {
            throw new NotFoundException();
        }
        if (dryRun.state() == JobState.FAILED) {
            return dryRun(AS_EXCEL + job.substring(1), job);
        }
        return jobs.start(IMPORTED + job.substring(1), IMPORT, job, progress -> {
            run(job, dryRun.isUnconfirmed() ? ImportOptions.FORCED : ImportOptions.USUAL, progress);
            uploads.delete(UPLOADED + job.substring(1));
        });
    }

    /** A dry run that found the files sound, or has only questions, leads on to the import. One that asks for an encoding leads to another try. */
    @Override
    public Optional<Button> nextStep(Job job) {
        boolean asksForEncoding = job.reference().charAt(0) == UPLOADED
                && Translator.inEnglish(job.report()).contains(EXCEL);
        String label = switch (job.state()) {
            case DONE -> "job.dry_run.next";
            case UNCONFIRMED -> "job.anyway";
            case FAILED -> asksForEncoding ? "admin.feeds.as-excel" : null;
            case RUNNING, INTERRUPTED -> null;
        };
        return label == null || !job.type().equals(DRY_RUN)
                ? Optional.empty()
                : Optional.of(new Button(PATH + "/" + job.reference(), Phrase.of(label)));
    }

    private ModelAndView dryRun(String reference, String detail) {
        return jobs.start(reference, DRY_RUN, detail, progress -> run(reference, ImportOptions.DRY_RUN, progress));
    }

    /** Reads the upload in the encoding of that dry run. */
    private void run(String dryRun, ImportOptions options, Progress progress) {
        Charset encoding = dryRun.charAt(0) == AS_EXCEL ? Charset.forName(EXCEL) : null;
        uploads.withFiles(UPLOADED + dryRun.substring(1), stored -> feeds.run(stored.in(encoding), options, progress));
    }
}
