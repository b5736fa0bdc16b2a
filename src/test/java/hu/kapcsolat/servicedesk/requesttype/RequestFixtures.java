package hu.kapcsolat.servicedesk.requesttype;

import static hu.kapcsolat.support.Fixtures.ID;
import static hu.kapcsolat.support.Fixtures.individual;
import static hu.kapcsolat.support.Fixtures.portfolio;

import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.billing.InvoiceHistory;
import hu.kapcsolat.customer.contract.LineSettings;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.servicedesk.request.Payout;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.support.Fixtures;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A contract with a request on it, without a database. */
final class RequestFixtures {
    static final Instant FILED = Instant.parse("2026-12-01T09:00:00Z");

    private RequestFixtures() {}

    /** 9,000 Ft gross a month. The months come newest first. */
    static Subscription subscription(Fixtures.ContractBuilder contract, Instant now, String... billedMonths) {
        Portfolio household = portfolio(individual(ID), contract);
        List<Invoice> bills = Arrays.stream(billedMonths)
                .map(month -> new Invoice(
                        YearMonth.parse(month),
                        BigDecimal.ONE,
                        new BigDecimal(9000),
                        null,
                        null,
                        null,
                        null,
                        true,
                        false,
                        BigDecimal.ZERO))
                .toList();
        return new Subscription(
                household,
                household.contracts().get(0),
                history(bills),
                new LineSettings(List.of()),
                null,
                List.of(),
                now,
                new Offering(Set.of(), Set.of("mobile", "prepaid", "phone", "internet", "tv")));
    }

    static ServiceRequest request(
            RequestType type, Subscription subscription, Answers details, RequestState state, Answers findings) {
        return new ServiceRequest(
                "S",
                new CustomerId(ID),
                subscription.contract().id(),
                type.code(),
                state,
                FILED,
                type.deadline(subscription.at(FILED), details),
                null,
                details,
                findings);
    }

    /** Names and values in turn. */
    static Answers answers(Object... pairs) {
        Answers answers = Answers.NONE;
        for (int i = 0; i < pairs.length; i += 2) {
            answers = pairs[i + 1] == null ? answers : answers.with((String) pairs[i], pairs[i + 1]);
        }
        return answers;
    }

    static long forints(Optional<Payout> payout) {
        return payout.map(owed -> owed.forints().value()).orElse(0L);
    }

    private static InvoiceHistory history(List<Invoice> bills) {
        return new InvoiceHistory() {
            @Override
            public List<Invoice> in(MonthRange months) {
                return bills.stream()
                        .filter(bill -> months.contains(bill.month()))
                        .toList();
            }

            @Override
            public List<Invoice> latest(int most) {
                return bills.stream().limit(most).toList();
            }
        };
    }
}
