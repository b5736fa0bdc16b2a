package hu.kapcsolat.servicedesk.whatif;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.util.Optional;

/** How long a subscriber may suspend a contract (9.4), and when that ends it (11.1). The request and the preview share these. */
public final class SuspensionTerms {
    private static final int FEWEST_DAYS = 7;
    private static final int MOST_MONTHS = 6;
    private static final int MOST_BUSINESS_MONTHS = 3;

    private SuspensionTerms() {}

    public static Optional<Phrase> objection(Customer customer, LocalDate first, LocalDate last) {
        int months = customer.isBusiness() ? MOST_BUSINESS_MONTHS : MOST_MONTHS;
        LocalDate earliest = shortest(first);
        return last.isBefore(earliest) || last.isAfter(lastDay(first, months))
                ? Optional.of(
                        Phrase.of("suspension.error.length", FEWEST_DAYS, months, earliest, lastDay(first, months)))
                : Optional.empty();
    }

    /** Returns the last day of a suspension that has no end date. It stops just short of ending the contract. */
    public static LocalDate lastDayIfOpen(Customer customer, LocalDate first) {
        return customer.isBusiness()
                ? lastDay(first, MOST_BUSINESS_MONTHS)
                : longest(first).minusDays(1);
    }

    public static LocalDate longest(LocalDate first) {
        return lastDay(first, MOST_MONTHS);
    }

    public static LocalDate shortest(LocalDate first) {
        return first.plusDays(FEWEST_DAYS - 1L);
    }

    public static boolean endsContract(LocalDate first, LocalDate last) {
        return last.equals(longest(first));
    }

    public static ContractScenario scenario(LocalDate first, LocalDate last) {
        ContractScenario.Suspend suspension = new ContractScenario.Suspend(first, last);
        return endsContract(first, last) ? new ContractScenario.SuspendAndEnd(suspension) : suspension;
    }

    public static LocalDate lastDay(LocalDate first, int months) {
        return first.plusMonths(months).minusDays(1);
    }
}
