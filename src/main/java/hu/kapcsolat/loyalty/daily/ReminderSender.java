package hu.kapcsolat.loyalty.daily;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.customer.contract.LineSettings;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.messaging.Destination;
import hu.kapcsolat.customer.messaging.DestinationFinder;
import hu.kapcsolat.customer.messaging.Message;
import hu.kapcsolat.customer.messaging.MessagePreference;
import hu.kapcsolat.customer.messaging.MessagePreferenceRepository;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.customer.offering.Feature;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.redemption.OfferShelf;
import hu.kapcsolat.loyalty.redemption.ShelvedOffer;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Sends each person at most one reminder a month, on the first day that anything is due, with all that is due by then.
 */
@Component
class ReminderSender {
    private static final int MOST_ITEMS = 30;

    private final LevelRepository levelPeriods;
    private final SentReminderRepository sent;
    private final MessagePreferenceRepository preferences;
    private final DestinationFinder destinations;
    private final Messenger messenger;
    private final OfferShelf shelf;
    private final ContractRepository contracts;
    private final StandingLoader standings;
    private final Offering offering;

    ReminderSender(
            LevelRepository levelPeriods,
            SentReminderRepository sent,
            MessagePreferenceRepository preferences,
            DestinationFinder destinations,
            Messenger messenger,
            OfferShelf shelf,
            ContractRepository contracts,
            StandingLoader standings,
            Offering offering) {
        this.shelf = shelf;
        this.levelPeriods = levelPeriods;
        this.sent = sent;
        this.preferences = preferences;
        this.destinations = destinations;
        this.messenger = messenger;
        this.contracts = contracts;
        this.standings = standings;
        this.offering = offering;
    }

    /** The IDs must be whole people, as {@link CustomerRepository#withSamePeople} gives them. */
    void sendDue(CustomerIds ids, LocalDate day) {
        Standing standing = standings.ofChunk(ids);
        Set<Reminder.Key> sentBefore = sent.find(ids);
        Function<CustomerId, MessagePreference> preferenceOf = preferences.of(ids);

        Map<CustomerId, List<Reminder>> due = dueItems(standing, sentBefore, day)
                .filter(item -> item.key() == null || !sentBefore.contains(item.key()))
                .collect(groupingBy(item -> item.account().lead().customer().householdId()));
        List<List<Customer>> waiting = People.among(standing.portfolio().customers()).stream()
                .filter(person -> person.stream()
                        .noneMatch(customer -> sentBefore.contains(Reminder.Key.ofMonth(customer.id(), day))))
                .map(person -> person.stream()
                        .filter(customer -> preferenceOf.apply(customer.id()).reminders())
                        .toList())
                .filter(person -> person.stream().anyMatch(customer -> due.containsKey(customer.householdId())))
                .toList();
        Map<CustomerId, Destination> reachable =
                destinations.of(waiting.stream().flatMap(List::stream).toList());

        List<Message> messages = new ArrayList<>();
        List<Reminder.Key> told = new ArrayList<>();
        for (List<Customer> person : waiting) {
            List<Reminder> items = person.stream()
                    .map(Customer::householdId)
                    .distinct()
                    .flatMap(household -> due.getOrDefault(household, List.of()).stream())
                    .toList();
            // Mail costs nothing, so an ID with an address is preferred.
            person.stream()
                    .filter(customer -> reachable.containsKey(customer.id()))
                    .min(comparing(customer ->
                            requireNonNull(reachable.get(customer.id())).channel()))
                    .ifPresent(addressee -> {
                        messages.add(message(addressee, withoutRepeatedOffers(items), standing));
                        person.forEach(customer -> told.add(Reminder.Key.ofMonth(customer.id(), day)));
                        items.forEach(item -> Optional.ofNullable(item.key()).ifPresent(told::add));
                    });
        }
        sent.saveAll(told);
        messenger.remind(messages);
    }

    private Stream<Reminder> dueItems(Standing standing, Set<Reminder.Key> sentBefore, LocalDate day) {
        Portfolio portfolio = standing.portfolio();
        CustomerIds ids = portfolio.customerIds();
        LevelHistory levels = standing.levels();
        // A level that is won after the month's reminder has gone is still news in the next.
        Map<UnitId, LocalDate> won =
                levelPeriods.wonSince(ids, day.withDayOfMonth(1).minusMonths(1));
        List<ShelvedOffer> onSale = shelf.all();
        // Offers are advertising, and the consent to that is a household's, as its privacy page shows it.
        Set<CustomerId> consenting = onSale.isEmpty()
                ? Set.of()
                : contracts.findDetails(ids).get().stream()
                        .filter(details -> details.settings().has(LineSettings.MARKETING))
                        .flatMap(details -> portfolio.contract(details.id()).stream())
                        .map(contract ->
                                portfolio.customer(contract.customerId()).householdId())
                        .collect(toSet());
        Map<UnitId, LocalDate> offersToldThrough = sentBefore.stream()
                .filter(key -> key.type().equals(Reminder.OFFERS))
                .collect(toMap(Reminder.Key::unit, Reminder.Key::about));
        LocalDate tooOld = day.withDayOfMonth(1).minusMonths(1).minusDays(1);
        // A standing order makes an expiry harmless, as long as the account can spend.
        Predicate<Account> isSafe =
                account -> standing.of(account).standingOrder().isPlaced()
                        && standing.of(account).spending().isAllowed();
        return portfolio.accounts().stream()
                .filter(account -> levels.of(account) != Level.NONE)
                .flatMap(account -> Stream.of(
                                Reminder.ofLevelWon(account, levels, won),
                                Reminder.ofExpiry(account, standing.of(account).balance(), day)
                                        .filter(any -> !isSafe.test(account)),
                                Reminder.ofRisk(account, levels, standing.forecast()),
                                Reminder.ofNewOffers(
                                        account,
                                        levels.of(account),
                                        consenting.contains(account.lead()
                                                        .customer()
                                                        .householdId())
                                                ? onSale
                                                : List.of(),
                                        Collections.max(List.of(
                                                tooOld,
                                                offersToldThrough.getOrDefault(
                                                        account.lead().id(), tooOld)))))
                        .flatMap(identity()));
    }

    /** The offers come last, and a list that several accounts share comes once. */
    private static List<Reminder> withoutRepeatedOffers(List<Reminder> items) {
        Map<Phrase, Reminder> byText = new LinkedHashMap<>();
        items.stream().filter(Reminder::isOfOffers).forEach(item -> byText.putIfAbsent(item.text(), item));
        return Stream.concat(items.stream().filter(item -> !item.isOfOffers()), byText.values().stream())
                .toList();
    }

    /** The first item gives the subject and the link. */
    private Message message(Customer addressee, List<Reminder> items, Standing standing) {

        List<Phrase> lines = new ArrayList<>(
                items.stream().limit(MOST_ITEMS).map(Reminder::text).toList());
        if (items.size() > MOST_ITEMS) {
            lines.add(Phrase.of("mail.more-items", items.size() - MOST_ITEMS));
        }
        if (offering.has(Feature.REWARDS)
                && items.stream()
                        .anyMatch(item -> item.key() == null
                                && item.account().hasBills()
                                && standing.of(item.account()).spending().isAllowed())) {
            lines.add(Phrase.of("mail.spend-them"));
            if (items.stream()
                    .anyMatch(item -> item.key() == null
                            && standing.of(item.account()).standingOrder().isOffered())) {
                lines.add(Phrase.of("mail.standing-order"));
            }
        }
        Reminder first = items.get(0);
        return Message.of(
                        addressee,
                        Message.subjectOf(first.text()),
                        lines.stream()
                                .reduce((above, below) -> Phrase.of("mail.paragraphs", above, below))
                                .orElseThrow(),
                        first.page())
                .alsoAbout(Account.customerIds(
                        items.stream().map(Reminder::account).toList()));
    }
}
