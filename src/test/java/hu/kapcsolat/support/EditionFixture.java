package hu.kapcsolat.support;

import static hu.kapcsolat.support.Fixtures.ID;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.edition.MemberSlot;
import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.order.Membership;
import hu.kapcsolat.bundle.pricing.BundleFacts;
import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Registration;
import hu.kapcsolat.platform.text.Names;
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
public final class EditionFixture {
    public static final BundleCatalogue OFFERS = new BundleCatalogue(Fixtures.FILES, Fixtures.NAMES);
    public static final String LONG_AGO = "2010-01-01";
    public static final LocalDate TODAY = LocalDate.of(2026, 11, 15);
    public static final int FEE = 30_000;

    public final Map<String, Fixtures.ContractBuilder> contracts = new LinkedHashMap<>();
    public final List<BundleOrder> others = new ArrayList<>();
    public final Edition edition;
    public final String internet;
    public Customer customer = Fixtures.individual(ID);
    public BundleCatalogue offers = OFFERS;
    public LocalDate orderedOn;
    public LocalDate registeredOn = Fixtures.day(LONG_AGO);
    public boolean namesMembers = true;

    /** Contracts are called tv, internet, phone, mobile and, if there is a second, mobile2. */
    public EditionFixture(Edition edition, String internet) {
        this.edition = edition;
        this.internet = internet;
        this.orderedOn = edition.orderedThrough();
        for (MemberSlot slot : edition.members()) {
            String name = Names.code(slot.service());
            String id = contracts.containsKey(name) ? name + "2" : name;
            Fixtures.ContractBuilder draft = Fixtures.contract(id, slot.service(), LONG_AGO);
            contracts.put(id, draft.plan(plan(LONG_AGO, planFor(slot), optionsFor(slot))));
        }
        ordered(orderedOn);
    }

    public static EditionFixture of(String title, String internet) {
        return new EditionFixture(OFFERS.editions().get(title), internet);
    }

    public EditionFixture ordered(LocalDate day) {
        orderedOn = day;
        if (edition.members().stream().anyMatch(slot -> slot.newNumberMonths() != null)) {
            contracts.get("mobile").activated(day.toString());
        }
        return this;
    }

    public String planFor(MemberSlot slot) {
        return slot.service() == ServiceType.INTERNET
                ? internet
                : slot.plans().stream().findFirst().orElse("Mobil M 2017");
    }

    public static List<String> optionsFor(MemberSlot slot) {
        return slot.rules().stream()
                .flatMap(rule -> rule.options().stream().limit(1))
                .toList();
    }

    public static Plan plan(String since, String name, List<String> options) {
        return new Plan(Fixtures.day(since), name, options, BigDecimal.valueOf(FEE), null, Fixtures.day("2021-01-01"));
    }

    public EditionFixture change(String contract, Consumer<Fixtures.ContractBuilder> change) {
        change.accept(contracts.get(contract));
        return this;
    }

    public EditionFixture move(String contract, String since, String plan, String... options) {
        return change(contract, draft -> draft.plan(plan(since, plan, List.of(options))));
    }

    public BundleOrder order(String id, LocalDate day) {
        List<String> ids = namesMembers ? List.copyOf(contracts.keySet()) : List.of();
        return new BundleOrder(
                id,
                new CustomerId(ID),
                edition.offer(),
                day,
                null,
                null,
                IntStream.range(0, ids.size())
                        .mapToObj(i -> new Membership(new ContractId(ids.get(i)), i, day, null, null, false, false))
                        .toList());
    }

    public Pricing pricing() {
        Portfolio portfolio = new Portfolio(
                List.of(customer, Fixtures.individual("100000002")),
                contracts.values().stream().map(Fixtures.ContractBuilder::build).toList());
        List<BundleOrder> orders =
                Stream.concat(Stream.of(order("b", orderedOn)), others.stream()).toList();
        List<Registration> registrations =
                registeredOn == null ? List.of() : List.of(new Registration(new CustomerId(ID), null, registeredOn));
        return new Pricing(new BundleFacts(portfolio, registrations, orders), month -> offers, offers);
    }

    public Bundle bundle() {
        return pricing().bundle("b").orElseThrow();
    }

    public BundleState stateOn(String day) {
        return bundle().on(Fixtures.day(day)).state();
    }

    public BundleState state() {
        return bundle().on(TODAY).state();
    }

    /** November 2026's fee. */
    public ContractFee fee(String contract) {
        return pricing().fees(Fixtures.ids(ID), YearMonth.from(TODAY)).stream()
                .filter(fee -> fee.contract().id().value().equals(contract))
                .findFirst()
                .orElseThrow();
    }
}
