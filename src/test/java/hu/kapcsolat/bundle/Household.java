package hu.kapcsolat.bundle;

import static hu.kapcsolat.support.Made.ID;

import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.customer.Plan;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Registration;
import hu.kapcsolat.customer.Service;
import hu.kapcsolat.offer.Edition;
import hu.kapcsolat.offer.Offers;
import hu.kapcsolat.offer.Slot;
import hu.kapcsolat.platform.Names;
import hu.kapcsolat.support.Made;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A customer who has just what an edition asks for, which a test then spoils. Every fee is 30,000 Ft. */
final class Household {
    static final Offers OFFERS = new Offers(Made.FILES, Made.NAMES);
    static final String LONG_AGO = "2010-01-01";
    static final LocalDate TODAY = LocalDate.of(2026, 11, 15);
    static final int FEE = 30_000;

    final Map<String, Made.Draft> contracts = new LinkedHashMap<>();
    final List<BundleOrder> others = new ArrayList<>();
    final Edition edition;
    final String internet;
    Customer customer = Made.individual(ID);
    Offers offers = OFFERS;
    LocalDate orderedOn;
    LocalDate registeredOn = Made.day(LONG_AGO);
    boolean namesMembers = true;

    /** Contracts are called tv, internet, phone, mobile and, if there is a second, mobile2. */
    Household(Edition edition, String internet) {
        this.edition = edition;
        this.internet = internet;
        this.orderedOn = edition.orderedThrough();
        for (Slot slot : edition.members()) {
            String name = Names.code(slot.service());
            String id = contracts.containsKey(name) ? name + "2" : name;
            Made.Draft draft = Made.contract(id, slot.service(), LONG_AGO);
            contracts.put(id, draft.plan(plan(LONG_AGO, planFor(slot), optionsFor(slot))));
        }
        ordered(orderedOn);
    }

    static Household of(String title, String internet) {
        return new Household(OFFERS.editions().get(title), internet);
    }

    Household ordered(LocalDate day) {
        orderedOn = day;
        if (edition.members().stream().anyMatch(slot -> slot.newNumberMonths() != null)) {
            contracts.get("mobile").activated(day.toString());
        }
        return this;
    }

    String planFor(Slot slot) {
        return slot.service() == Service.INTERNET
                ? internet
                : slot.plans().stream().findFirst().orElse("Mobil M 2017");
    }

    static List<String> optionsFor(Slot slot) {
        return slot.rules().stream()
                .flatMap(rule -> rule.options().stream().limit(1))
                .toList();
    }

    static Plan plan(String since, String name, List<String> options) {
        return new Plan(Made.day(since), name, options, BigDecimal.valueOf(FEE), null, Made.day("2021-01-01"));
    }

    Household change(String contract, Consumer<Made.Draft> change) {
        change.accept(contracts.get(contract));
        return this;
    }

    Household move(String contract, String since, String plan, String... options) {
        return change(contract, draft -> draft.plan(plan(since, plan, List.of(options))));
    }

    BundleOrder order(String id, LocalDate day) {
        List<String> ids = namesMembers ? List.copyOf(contracts.keySet()) : List.of();
        return new BundleOrder(
                id,
                ID,
                edition.offer(),
                day,
                null,
                null,
                IntStream.range(0, ids.size())
                        .mapToObj(i -> new Membership(ids.get(i), i, day, null, null, false))
                        .toList());
    }

    Pricing pricing() {
        Portfolio portfolio = new Portfolio(
                List.of(customer, Made.individual("100000002")),
                contracts.values().stream().map(Made.Draft::build).toList());
        List<BundleOrder> orders =
                Stream.concat(Stream.of(order("b", orderedOn)), others.stream()).toList();
        List<Registration> registrations =
                registeredOn == null ? List.of() : List.of(new Registration(ID, "", registeredOn));
        return new Pricing(new BundleFacts(portfolio, registrations, orders), offers, Made.NAMES);
    }

    Bundle bundle() {
        return pricing().bundle("b").orElseThrow();
    }

    BundleState stateOn(String day) {
        return bundle().on(Made.day(day)).state();
    }

    BundleState state() {
        return bundle().on(TODAY).state();
    }

    /** November 2026's fee. */
    Fee fee(String contract) {
        return pricing().fees(List.of(ID), YearMonth.from(TODAY)).stream()
                .filter(fee -> fee.contract().id().equals(contract))
                .findFirst()
                .orElseThrow();
    }
}
