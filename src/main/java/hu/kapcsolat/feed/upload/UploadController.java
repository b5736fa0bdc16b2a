package hu.kapcsolat.feed.upload;

import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobRunner;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.platform.web.RequestSizeFilter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
@RequestMapping(RequestSizeFilter.UPLOAD_PATH)
class UploadController {
    private final UploadService uploads;
    private final FeedImport feeds;
    private final JobRunner jobs;

    UploadController(UploadService uploads, FeedImport feeds, JobRunner jobs) {
        this.uploads = uploads;
        this.feeds = feeds;
        this.jobs = jobs;
    }

    @GetMapping
    ModelAndView form() {
        return new ModelAndView("feed/upload/upload");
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
                || !names.stream().allMatch(name -> FeedType.of(Path.of(name)).isPresent())) {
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
        uploads.keep(reference, chosen);
        return jobs.start(
                reference,
                JobType.DRY_RUN,
                String.join(" ", names),
                progress -> uploads.withFiles(reference, progress, feeds::dryRun));
    }

    /** The import's reference follows from the dry run's, so that it starts once. */
    @PostMapping("/{job}")
    ModelAndView load(@PathVariable String job) {
        if (!jobs.one(job).awaitsImport()) {
            throw Pages.notFound();
        }
        return jobs.start("J" + job.substring(1), JobType.IMPORT, job, progress -> {
            uploads.withFiles(job, progress, feeds::run);
            uploads.drop(job);
        });
    }
}
