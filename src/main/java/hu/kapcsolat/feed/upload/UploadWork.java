package hu.kapcsolat.feed.upload;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.feed.importing.FeedFiles;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.job.Job;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.job.TriedWork;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Imports an upload's files, or removes the rows that they name. */
record UploadWork(boolean removes, UploadService uploads, FeedImport feeds) implements TriedWork {
    private static final String EXCEL = "windows-1250";

    /** The names of the files are for the audit trail. */
    record Arguments(
            @Nullable String upload,
            @Nullable String files,
            @Nullable String encoding) {}

    @Override
    public JobType trialType() {
        return new JobType(removes ? "trial_removal" : "dry_run");
    }

    @Override
    public JobType type() {
        return removes ? FeedImport.REMOVAL : FeedImport.JOB;
    }

    @Override
    public void run(Answers arguments, Mode mode, Actor actor, Progress progress) {
        Arguments asked = arguments.as(Arguments.class);
        String upload = requireNonNull(asked.upload());
        uploads.withFiles(upload, stored -> {
            FeedFiles files = stored.in(asked.encoding() == null ? null : Charset.forName(asked.encoding()));
            if (feeds.holdSecrets(files)) {
                uploads.delete(upload);
                throw new RefusalException(Phrase.of("secrets.upload"));
            }
            if (removes) {
                feeds.remove(files, ImportOptions.of(mode), progress);
            } else {
                feeds.run(files, ImportOptions.of(mode), progress);
            }
        });
        if (mode != Mode.TRIAL) {
            uploads.delete(upload);
        }
    }

    @Override
    public Optional<Phrase> obstacle(Answers arguments) {
        String upload = arguments.as(Arguments.class).upload();
        return upload != null && uploads.exists(upload) ? Optional.empty() : Optional.of(Phrase.of("admin.feeds.gone"));
    }

    @Override
    public Optional<Retry> retry(Job failed) {
        return failed.arguments().as(Arguments.class).encoding() == null
                        && Translator.inEnglish(failed.report()).contains(EXCEL)
                ? Optional.of(new Retry(
                        Phrase.of("admin.feeds.as-excel"), failed.arguments().with(new Arguments(null, null, EXCEL))))
                : Optional.empty();
    }
}
