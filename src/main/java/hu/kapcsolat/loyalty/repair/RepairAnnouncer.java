package hu.kapcsolat.loyalty.repair;

import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Records a repair in the audit trail, and tells each household what it changed. */
@Component
class RepairAnnouncer {

    private static final AuditAction REPAIRED = new AuditAction("repaired");

    private final NoticeService notices;
    private final AuditTrail audit;

    RepairAnnouncer(NoticeService notices, AuditTrail audit) {
        this.notices = notices;
        this.audit = audit;
    }

    void announce(List<AccountDifference> accounts, Actor actor) {
        Map<CustomerId, String> details = new TreeMap<>();
        List<NoticeService.Draft> drafts = new ArrayList<>();
        accounts.stream()
                .filter(one -> !one.isEmpty())
                .collect(groupingBy(AccountDifference::reference, LinkedHashMap::new, Collectors.toList()))
                .forEach((reference, household) -> {
                    List<Customer> customers = household.stream()
                            .flatMap(one -> one.account().units().stream())
                            .map(Unit::customer)
                            .distinct()
                            .toList();
                    long points = household.stream()
                            .mapToLong(AccountDifference::points)
                            .sum();
                    customers.forEach(customer -> details.put(customer.id(), points + " points " + reference));
                    household.stream()
                            .filter(AccountDifference::isNews)
                            .flatMap(one -> one.news().stream())
                            .reduce((one, next) -> Phrase.of("format.then", one, next))
                            .ifPresent(news -> drafts.add(new NoticeService.Draft(
                                    customers,
                                    reference,
                                    Phrase.of("repair.subject"),
                                    Phrase.of("repair.news", news),
                                    "/points")));
                });
        audit.recordEach(actor, REPAIRED, details);
        notices.notifyEach(drafts);
    }
}
