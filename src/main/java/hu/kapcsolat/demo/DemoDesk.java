package hu.kapcsolat.demo;

import hu.kapcsolat.customer.Service;
import hu.kapcsolat.platform.Names;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.References;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.web.FormErrors;
import hu.kapcsolat.request.Filing;
import hu.kapcsolat.request.Handling;
import hu.kapcsolat.request.Kind;
import hu.kapcsolat.request.Kinds;
import hu.kapcsolat.request.OpenCase;
import hu.kapcsolat.request.Request;
import hu.kapcsolat.request.Subscription;
import hu.kapcsolat.request.Subscriptions;
import hu.kapcsolat.staff.Role;
import hu.kapcsolat.staff.StaffAccounts;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** The demo's staff, and requests in several states. They go through the real rules, at earlier moments. */
@Component
@DemoOnly
class DemoDesk {
    private final StaffAccounts accounts;
    private final Subscriptions subscriptions;
    private final Kinds kinds;
    private final Filing filing;
    private final Handling handling;
    private final Transactions transactions;

    DemoDesk(
            StaffAccounts accounts,
            Subscriptions subscriptions,
            Kinds kinds,
            Filing filing,
            Handling handling,
            Transactions transactions) {
        this.accounts = accounts;
        this.subscriptions = subscriptions;
        this.kinds = kinds;
        this.filing = filing;
        this.handling = handling;
        this.transactions = transactions;
    }

    static String loginOf(Role role) {
        return "demo-" + Names.code(role);
    }

    void setUp() {
        if (!accounts.all().isEmpty()) {
            return;
        }
        transactions.run(() -> {
            Arrays.stream(Role.values())
                    .forEach(role -> accounts.set(loginOf(role), "Made-up " + Names.code(role), role));
            OpenCase overdue = file(
                    Persona.HOUSEHOLD,
                    Service.INTERNET,
                    "fault",
                    100,
                    Map.of("extent", "outage", "description", "Nincs internet, a router pirosan villog."));
            handling.answer(later(overdue, 20), "A hibát az utcai elosztóban találtuk meg, alkatrészre várunk.");
            OpenCase repaired = file(
                    Persona.HOUSEHOLD,
                    Service.TV,
                    "fault",
                    1200,
                    Map.of("extent", "degraded", "description", "Kockásodik a kép."));
            handling.close(
                    later(repaired, 125),
                    Request.State.RESOLVED,
                    repaired.request().details().with("result", "repaired"),
                    List.of(Phrase.of("field.result.repaired")));
            OpenCase rejected = file(
                    Persona.DEBT,
                    Service.INTERNET,
                    "complaint",
                    400,
                    Map.of("description", "Nem kaptam meg a számlát."));
            handling.close(
                    later(rejected, 48),
                    Request.State.REJECTED,
                    Answers.NONE,
                    List.of(Phrase.text("A számlát határidőben kézbesítettük.")));
            file(
                    Persona.BUSINESS,
                    Service.INTERNET,
                    "relocation",
                    150,
                    Map.of("new_address", "1000 Mintaváros, Próba tér 2."));
            file(Persona.PALETTA, Service.PHONE, "barring", 2, Map.of("barring", "1", "premium", "barred"));
        });
    }

    private OpenCase file(Persona persona, Service service, String code, int hoursAgo, Map<String, String> answers) {
        Subscription now = subscriptions.of(persona.customerId()).stream()
                .filter(one -> one.contract().service() == service)
                .findFirst()
                .orElseThrow();
        Subscription then = now.at(now.now().minus(Duration.ofHours(hoursAgo)));
        Kind kind = kinds.named(code);
        return new OpenCase(
                filing.file(
                        kind, then, kind.accept(then, new Answers(answers), new FormErrors()), References.next('S')),
                kind,
                then);
    }

    private static OpenCase later(OpenCase open, int hours) {
        return new OpenCase(
                open.request(),
                open.kind(),
                open.subscription().at(open.request().filedAt().plus(Duration.ofHours(hours))));
    }
}
