package hu.kapcsolat.feed.upload;

import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.history.ImportRunRepository;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.Job;
import hu.kapcsolat.platform.job.JobFollowUp;
import hu.kapcsolat.platform.job.JobRunner;
import hu.kapcsolat.platform.job.JobState;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.text.References;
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
        String reference = References.next('D');
        uploads.store(reference, chosen);
        return jobs.start(
                reference,
                DRY_RUN,
                String.join(" ", names),
                progress -> uploads.withFiles(reference, stored -> feeds.run(stored, ImportOptions.DRY_RUN, progress)));
    }

    /** The import's reference follows from the dry run's, so that it starts once. */
    @PostMapping("/{job}")
    ModelAndView load(@PathVariable String job) {
        Job dryRun = jobs.get(job);
        if (nextStep(dryRun).isEmpty()) {
            throw new NotFoundException();
        }
        return jobs.start("J" + job.substring(1), IMPORT, job, progress -> {
            uploads.withFiles(
                    job,
                    stored -> feeds.run(
                            stored, dryRun.isUnconfirmed() ? ImportOptions.FORCED : ImportOptions.USUAL, progress));
            uploads.delete(job);
        });
    }

    /** A dry run that found the files sound, or has only questions, leads on to the import. */
    @Override
    public Optional<String> nextStep(Job job) {
        return job.type().equals(DRY_RUN) && (job.state() == JobState.DONE || job.isUnconfirmed())
                ? Optional.of(PATH + "/" + job.reference())
                : Optional.empty();
    }
}
