package hu.kapcsolat.platform.problem;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The problems as each source last reported them. */
@Component
public class ProblemList {
    private final ProblemRepository repository;
    private final Translator translator;

    ProblemList(ProblemRepository repository, Translator translator) {
        this.repository = repository;
        this.translator = translator;
    }

    /** Makes these the source's problems, and clears its others. */
    public void set(String source, List<OpenProblem> problems) {
        repository.clearOthers(
                source, problems.stream().map(OpenProblem::subject).toList());
        problems.forEach(problem -> repository.save(source, problem, translator.inBothLanguages(problem.text())));
    }

    /** Is for a source that has one problem at most. */
    public void raise(String source, Phrase text, @Nullable String page) {
        set(source, List.of(new OpenProblem(source, text, page)));
    }

    public void clear(String source) {
        set(source, List.of());
    }

    public void clearAt(String page) {
        repository.clearAt(page);
    }

    public List<OpenProblem> findAll() {
        return findExcept("");
    }

    public List<OpenProblem> findExcept(String source) {
        return repository.findExcept(source);
    }

    /** Returns each change once, in the caller's transaction. A problem that came and went between two calls is no change. */
    public List<ProblemChange> takeChanges() {
        return repository.takeChanges();
    }
}
