package hu.kapcsolat.operations.status;

import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.problem.OpenProblem;
import hu.kapcsolat.platform.problem.ProblemChange;
import hu.kapcsolat.platform.problem.ProblemList;
import hu.kapcsolat.platform.settings.PublicAddress;
import hu.kapcsolat.platform.settings.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Mails each problem once when it appears, and once when it clears. */
@Component
public class AlertService {
    private static final int LONGEST_SUBJECT = 110;

    private final ProblemService problems;
    private final ProblemList list;
    private final Messenger messenger;
    private final TransactionRunner transactions;
    private final List<String> recipients;

    /** A live portal that names nobody writes to the operator's own address, so that somebody is told. */
    AlertService(
            ProblemService problems,
            ProblemList list,
            Messenger messenger,
            TransactionRunner transactions,
            Settings settings,
            PublicAddress portal) {
        this.problems = problems;
        this.list = list;
        this.messenger = messenger;
        this.transactions = transactions;
        this.recipients = settings.alertTo().isEmpty() && portal.isLive()
                ? Stream.ofNullable(settings.operator().helpEmail()).toList()
                : settings.alertTo();
    }

    public void alert() {
        list.set(ProblemService.SOURCE, problems.inspect());
        transactions.run(() -> list.takeChanges().forEach(this::mail));
    }

    private void mail(ProblemChange change) {
        OpenProblem problem = change.problem();
        String start =
                StringUtils.truncate(Translator.inEnglish(problem.text()).split("\\. |\\n", 2)[0], LONGEST_SUBJECT);
        String key = change.cleared() ? "alert.cleared" : "alert.raised";
        recipients.forEach(address -> messenger.alert(
                address,
                Phrase.of(key + ".subject", start),
                Phrase.of(key, problem.text()),
                "/staff/admin/operations"));
    }
}
