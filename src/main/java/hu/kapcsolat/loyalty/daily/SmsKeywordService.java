package hu.kapcsolat.loyalty.daily;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.delivery.SmsReceivedEvent;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.messaging.DestinationFinder;
import hu.kapcsolat.customer.messaging.MessagePreferenceRepository;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.customer.messaging.ReminderSettingService;
import hu.kapcsolat.customer.messaging.SmsNumberRule;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.Today;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Answers the words that subscribers send by SMS: PONT for the balance, STOP to end reminders and START to have them
 * again.
 */
@Component
class SmsKeywordService {
    /** Two machines that answer each other would otherwise never stop. */
    private static final AttemptLimit ANSWERS = AttemptLimit.within(Duration.ofDays(1), "sms-answers", 20);

    private static final int MOST_IDS = 20;

    private final CustomerRepository customers;
    private final ContractOwnerRepository owners;
    private final MessagePreferenceRepository preferences;
    private final DestinationFinder destinations;
    private final ReminderSettingService reminders;
    private final Messenger messenger;
    private final AttemptLimiter attempts;
    private final Today today;
    private final StandingLoader standings;

    SmsKeywordService(
            CustomerRepository customers,
            ContractOwnerRepository owners,
            MessagePreferenceRepository preferences,
            DestinationFinder destinations,
            ReminderSettingService reminders,
            Messenger messenger,
            AttemptLimiter attempts,
            Today today,
            StandingLoader standings) {
        this.customers = customers;
        this.owners = owners;
        this.preferences = preferences;
        this.destinations = destinations;
        this.reminders = reminders;
        this.messenger = messenger;
        this.attempts = attempts;
        this.today = today;
        this.standings = standings;
    }

    @EventListener
    void on(SmsReceivedEvent sms) {
        LocalDate day = today.date();
        CustomerIds known =
                owners.withNumberOn(sms.number(), day).plus(customers.findByContactPhone(sms.number(), MOST_IDS));
        Standing standing = standings.ofChunk(customers.withGroups(known));
        Portfolio portfolio = standing.portfolio();
        List<Contract> lines = portfolio.contracts().stream()
                .filter(contract ->
                        sms.number().equals(contract.phoneNumber()) && SmsNumberRule.isReachable(contract, day))
                .toList();
        // An employee's or a child's SIM can ask for its balance, but does not speak for the customer.
        CustomerIds spokenFor = known.stream()
                .map(portfolio::customer)
                .filter(customer -> destinations.numberOf(customer).equals(Optional.of(sms.number())))
                .map(Customer::id)
                .collect(toCustomerIds());

        Phrase answer = switch (keyword(sms.text())) {
            case "pont", "pontok", "points" -> balance(standing, lines, spokenFor);
            case "stop", "leiratkozas" -> setReminders(spokenFor, false);
            case "start" -> setReminders(spokenFor, true);
            default -> Phrase.of("sms.help");
        };
        if (attempts.claim(ANSWERS, sms.number()).isEmpty()) {
            messenger.answer(
                    sms.number(),
                    answer,
                    known.isEmpty()
                            ? Translator.HUNGARIAN
                            : preferences.of(known).apply(known.first()).language());
        }
    }

    /** Returns the first word, whatever its case, accents and punctuation. */
    private static String keyword(String text) {
        return Names.key(text.replaceFirst("(?s)^\\P{L}*([\\p{L}\\p{M}]*).*", "$1"));
    }

    /** A contact phone that is no line of ours gets the balance of all its customer's accounts. */
    private static Phrase balance(Standing standing, List<Contract> lines, CustomerIds spokenFor) {
        List<Account> accounts = standing.portfolio().accounts().stream()
                .filter(account -> lines.isEmpty()
                        ? account.customerIds().stream().anyMatch(spokenFor::contains)
                        : lines.stream().anyMatch(line -> account.has(line.unitId())))
                .toList();
        if (accounts.isEmpty()) {
            return Phrase.of("sms.unknown");
        }
        Balance balance = standing.lots().balance(accounts, standing.today());
        Balance.Expiry next = balance.nextExpiry();
        return next == null
                ? Phrase.of("sms.balance", Points.inWords(balance.points()))
                : Phrase.of(
                        "sms.balance.expiry",
                        Points.inWords(balance.points()),
                        Points.inWords(next.points()),
                        next.lastDay());
    }

    private Phrase setReminders(CustomerIds ids, boolean wanted) {
        if (ids.isEmpty()) {
            return Phrase.of("sms.no-reminders");
        }
        reminders.set(ids.first(), customers.withSamePeople(ids), wanted, "by SMS");
        return Phrase.of(wanted ? "reminders.on" : "sms.stopped");
    }
}
