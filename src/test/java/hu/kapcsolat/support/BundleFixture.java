package hu.kapcsolat.support;

import static hu.kapcsolat.support.Fixtures.FILES;
import static hu.kapcsolat.support.Fixtures.ID;
import static hu.kapcsolat.support.Fixtures.NAMES;
import static hu.kapcsolat.support.Fixtures.day;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.pricing.BundleFacts;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.PhoneNumbers;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Registration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Anna's and Bea's contracts with Anna's order for a bundle, as plain objects. A contract is Anna's unless it says otherwise. */
public final class BundleFixture {
    public static final String BEA = "200000001";
    public static final LocalDate TODAY = day("2026-11-15");

    private static final BundleCatalogue OFFERS = new BundleCatalogue(FILES, NAMES);

    public final Map<String, Fixtures.ContractBuilder> contracts = new LinkedHashMap<>();
    public final List<BundleOrder> others = new ArrayList<>();
    public BundleOrder order;

    public BundleFixture(String offer, String orderedOn) {
        order = new BundleOrder("b", new CustomerId(ID), offer, day(orderedOn), null, null, List.of());
    }

    /** Of Anna's mobile "a" and Bea's "b". */
    public static BundleFixture family() {
        BundleFixture circle = new BundleFixture("family", "2016-01-01");
        circle.member("a", ServiceType.MOBILE);
        circle.member("b", ServiceType.MOBILE).of(BEA);
        return circle;
    }

    /** One that is not in the bundle. The numbers end in 1, 2, … as the contracts come. */
    public Fixtures.ContractBuilder contract(String id, ServiceType service) {
        contracts.put(id, Fixtures.contract(id, service, "2010-01-01").numbered(number(contracts.size() + 1)));
        return contracts.get(id);
    }

    public static String number(int last) {
        return PhoneNumbers.canonical("0630000000" + last).orElseThrow();
    }

    public Fixtures.ContractBuilder member(String id, ServiceType service) {
        return member(id, service, order.orderedOn().toString(), null);
    }

    public Fixtures.ContractBuilder member(String id, ServiceType service, String from, String sponsor) {
        order = order.withMemberFrom(day(from), new ContractId(id), Fixtures.contractIdOrNull(sponsor));
        return contract(id, service);
    }

    public Pricing pricing() {
        return new Pricing(
                new BundleFacts(
                        portfolioOf(ID, BEA),
                        List.of(new Registration(new CustomerId(ID), null, day("2010-01-01"))),
                        Stream.concat(Stream.of(order), others.stream()).toList()),
                month -> OFFERS,
                OFFERS);
    }

    public Portfolio portfolioOf(String... ids) {
        return new Portfolio(
                Arrays.stream(ids).map(Fixtures::individual).toList(),
                contracts.values().stream()
                        .map(Fixtures.ContractBuilder::build)
                        .filter(one -> List.of(ids).contains(one.customerId().value()))
                        .toList());
    }

    public Bundle bundle() {
        return pricing().bundle("b").orElseThrow();
    }

    /** An older order of Bea's for the same offer. */
    public void rivalWith(String... contractIds) {
        BundleOrder rival = new BundleOrder(
                "rival", new CustomerId(BEA), order.offer(), order.orderedOn().minusDays(1), null, null, List.of());
        for (String id : contractIds) {
            rival = rival.withMemberFrom(rival.orderedOn(), new ContractId(id), null);
        }
        others.add(rival);
    }
}
