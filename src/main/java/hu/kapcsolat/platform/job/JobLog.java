package hu.kapcsolat.platform.job;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import java.util.ArrayList;
import java.util.List;

/** What a job has reported so far, in both languages. Of a very long report it keeps the start and the end. */
final class JobLog implements Progress {
    private static final int FIRST_LINES = 2000;
    private static final int LAST_LINES = 20;

    private final Translator translator;
    private final Progress watcher;
    private final List<BilingualText> lines = new ArrayList<>();
    private long leftOut;

    JobLog(Translator translator, Progress watcher) {
        this.translator = translator;
        this.watcher = watcher;
    }

    @Override
    public void report(Phrase line) {
        add(line);
        watcher.report(line);
    }

    synchronized void add(Phrase line) {
        lines.add(translator.inBothLanguages(line));
        if (lines.size() > FIRST_LINES + LAST_LINES) {
            lines.remove(FIRST_LINES);
            leftOut++;
        }
    }

    @Override
    public void update(Phrase line) {
        watcher.update(line);
    }

    synchronized BilingualText text() {
        List<BilingualText> shown = new ArrayList<>(lines);
        if (leftOut > 0) {
            shown.add(FIRST_LINES, translator.inBothLanguages(Phrase.of("job.left-out", leftOut)));
        }
        return new BilingualText(
                shown.stream().map(BilingualText::en).collect(joining("\n")),
                shown.stream().map(BilingualText::hu).collect(joining("\n")));
    }
}
