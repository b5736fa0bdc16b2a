package hu.kapcsolat.operations.demo;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.billing.Call;
import hu.kapcsolat.customer.billing.CallRepository;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.identity.staff.CurrentAgent;
import hu.kapcsolat.identity.staff.StaffAccountService;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.servicedesk.announcement.Announcement;
import hu.kapcsolat.servicedesk.announcement.AnnouncementService;
import hu.kapcsolat.servicedesk.announcement.AnnouncementType;
import hu.kapcsolat.servicedesk.request.OpenRequest;
import hu.kapcsolat.servicedesk.request.RequestFilingService;
import hu.kapcsolat.servicedesk.request.RequestHandlingService;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.RequestTypeRegistry;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
import java.time.Duration;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** The demo's staff, an announcement, and requests in several states. They go through the real rules, at earlier moments. */
@Component
@DemoOnly
class DemoServiceDesk {
    private final StaffAccountService accounts;
    private final SubscriptionLoader subscriptions;
    private final RequestTypeRegistry requestTypes;
    private final RequestFilingService filing;
    private final RequestHandlingService handling;
    private final CallRepository calls;
    private final AnnouncementService announcements;
    private final Today today;
    private final TransactionRunner transactions;

    DemoServiceDesk(
            StaffAccountService accounts,
            SubscriptionLoader subscriptions,
            RequestTypeRegistry requestTypes,
            RequestFilingService filing,
            RequestHandlingService handling,
            CallRepository calls,
            AnnouncementService announcements,
            Today today,
            TransactionRunner transactions) {
        this.calls = calls;
        this.announcements = announcements;
        this.today = today;
        this.accounts = accounts;
        this.subscriptions = subscriptions;
        this.requestTypes = requestTypes;
        this.filing = filing;
        this.handling = handling;
        this.transactions = transactions;
    }

    static String loginOf(StaffRole role) {
        return "demo-" + Names.code(role);
    }

    void setUp() {
        for (StaffRole role : StaffRole.values()) {
            if (accounts.all().stream().noneMatch(account -> account.login().equals(loginOf(role)))) {
                accounts.set(loginOf(role), "Made-up " + Names.code(role), role);
            }
        }
        if (subscriptions.of(Persona.HOUSEHOLD.customerId()).stream()
                .anyMatch(one -> !one.requests().isEmpty())) {
            return;
        }
        transactions.run(() -> {
            OpenRequest overdue = file(
                    Persona.HOUSEHOLD,
                    ServiceType.INTERNET,
                    "fault",
                    100,
                    Map.of("extent", "outage", "description", "Nincs internet, a router pirosan villog."));
            handling.answer(later(overdue, 20), "A hibát az utcai elosztóban találtuk meg, alkatrészre várunk.");
            OpenRequest repaired = file(
                    Persona.HOUSEHOLD,
                    ServiceType.TV,
                    "fault",
                    1200,
                    Map.of("extent", "degraded", "description", "Kockásodik a kép."));
            handling.close(
                    later(repaired, 125),
                    RequestState.RESOLVED,
                    repaired.request().details().with("result", "repaired"),
                    List.of(Phrase.of("field.result.repaired")));
            OpenRequest rejected = file(
                    Persona.DEBT,
                    ServiceType.INTERNET,
                    "complaint",
                    400,
                    Map.of("description", "Nem kaptam meg a számlát."));
            handling.close(
                    later(rejected, 48),
                    RequestState.REJECTED,
                    Answers.NONE,
                    List.of(Phrase.text("A számlát határidőben kézbesítettük.")));
            file(
                    Persona.BUSINESS,
                    ServiceType.INTERNET,
                    "relocation",
                    150,
                    Map.of("new_address", "1000 Mintaváros, Próba tér 2."));
            file(Persona.PALETTA, ServiceType.PHONE, "barring", 2, Map.of("barring", "1", "premium", "barred"));
            file(Persona.BUSINESS, ServiceType.MOBILE, "plan", 30, Map.of("plan", "Mobil L 2017"));
            disputeCall();
            CurrentAgent.actAs(loginOf(StaffRole.AGENT), this::reopenPhonedInFault);
        });
        announceMaintenance();
    }

    private void disputeCall() {
        YearMonth month = today.month().minusMonths(1);
        Call dearest = Collections.max(
                calls.of(
                        subscription(Persona.ALL_IN, ServiceType.PHONE)
                                .contract()
                                .id(),
                        month),
                comparing(Call::gross));
        file(
                Persona.ALL_IN,
                ServiceType.PHONE,
                "dispute",
                0,
                Map.of(
                        "invoice",
                        month.toString(),
                        "calls",
                        dearest.key(),
                        "item",
                        "Emelt díjas hívás",
                        "amount",
                        Long.toString(dearest.gross().longValue()),
                        "description",
                        "Éjjel senki sem volt otthon.",
                        "settlement",
                        "credit"));
    }

    private void reopenPhonedInFault() {
        OpenRequest fault = file(
                Persona.ALL_IN,
                ServiceType.INTERNET,
                "fault",
                70,
                Map.of("extent", "degraded", "description", "Telefonon jelezte: esténként megszakad a kapcsolat."));
        handling.close(
                later(fault, 26),
                RequestState.RESOLVED,
                fault.request().details().with("result", "repaired"),
                List.of(Phrase.of("field.result.repaired")));
        handling.reopen(fault.request(), "Újra hívott: tegnap este megint megszakadt.");
    }

    private void announceMaintenance() {
        announcements.publish(new Announcement(
                References.next('S'),
                AnnouncementType.MAINTENANCE,
                ServiceType.TV,
                new BilingualText("Work on the TV network", "Munka a tévéhálózaton"),
                new BilingualText(
                        "Between 1 and 5 at night, the picture may stop for a few minutes.",
                        "Éjjel 1 és 5 óra között az adás néhány percre leállhat."),
                today.date(),
                today.date().plusDays(20),
                false));
        announcements.sendDue();
    }

    private Subscription subscription(Persona persona, ServiceType service) {
        return subscriptions.of(persona.customerId()).stream()
                .filter(one -> one.contract().service() == service)
                .findFirst()
                .orElseThrow();
    }

    private OpenRequest file(
            Persona persona, ServiceType service, String code, int hoursAgo, Map<String, String> answers) {
        Subscription now = subscription(persona, service);
        Subscription then = now.at(now.now().minus(Duration.ofHours(hoursAgo)));
        RequestType type = requestTypes.get(code);
        return new OpenRequest(
                filing.file(type, then, type.accept(then, new Answers(answers), new FormErrors())), type, then);
    }

    private static OpenRequest later(OpenRequest open, int hours) {
        return new OpenRequest(
                open.request(),
                open.type(),
                open.subscription().at(open.request().filedAt().plus(Duration.ofHours(hours))));
    }
}
