package hu.kapcsolat.bundle.pricing;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.bundle.edition.BundleScheme;
import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.bundle.eligibility.ChangeDayFinder;
import hu.kapcsolat.bundle.eligibility.TimelineBuilder;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.RegistrationGraph;
import hu.kapcsolat.platform.time.MonthRange;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Bundles and fees as they follow from a set of facts. Exports, pages and previews all ask this. */
public final class Pricing {
    private final BundleFacts facts;
    private final Function<YearMonth, BundleCatalogue> catalogues;
    private final BundleCatalogue catalogue;
    private final PlanNames names;
    private final RegistrationGraph registrationGraph;
    private final List<Bundle> bundles;
    private final MultiServiceDiscount multiService;
    private final Map<ContractId, List<Bundle>> byContract = new HashMap<>();
    private final Map<CustomerId, Set<LocalDate>> changeDaysByCustomer = new HashMap<>();

    /** The bundles are judged by the one catalogue, and each month's fees by that month's. */
    public Pricing(BundleFacts facts, Function<YearMonth, BundleCatalogue> catalogues, BundleCatalogue catalogue) {
        this.catalogues = catalogues;
        this.facts = facts;
        this.catalogue = catalogue;
        this.names = catalogue.names();
        registrationGraph = new RegistrationGraph(facts.registrations());
        bundles = new TimelineBuilder(facts.portfolio(), registrationGraph, catalogue, names).of(facts.orders());
        multiService = new MultiServiceDiscount(facts, registrationGraph, catalogue, names);
        for (Bundle bundle : bundles) {
            bundle.phases().stream()
                    .flatMap(phase -> phase.assessment().members().stream())
                    .map(member -> member.contract().id())
                    .distinct()
                    .forEach(id -> byContract
                            .computeIfAbsent(id, any -> new ArrayList<>())
                            .add(bundle));
        }
    }

    public BundleFacts facts() {
        return facts;
    }

    /** Evaluates the same bundles again on changed facts, for a preview. */
    public Pricing withChangedFacts(UnaryOperator<BundleFacts> change) {
        return new Pricing(change.apply(facts), catalogues, catalogue);
    }

    public List<Bundle> bundles() {
        return bundles;
    }

    public Optional<Bundle> bundle(String id) {
        return bundles.stream().filter(bundle -> bundle.order().id().equals(id)).findFirst();
    }

    /**
     * Returns the bundles that the household ordered, and those of others that one of its contracts is in on the day.
     */
    public List<Bundle> bundlesOf(Portfolio household, LocalDate day) {
        return bundles.stream()
                .filter(bundle -> household.has(bundle.order().customerId())
                        || (bundle.on(day).state() != BundleState.WAITING
                                && bundle.on(day).assessment().members().stream()
                                        .anyMatch(member ->
                                                household.has(member.contract().customerId()))))
                .toList();
    }

    public MultiServiceDiscount multiService() {
        return multiService;
    }

    /** Returns the fee of each of these customers' contracts that is in force on some day of the month. */
    public List<ContractFee> fees(CustomerIds customerIds, YearMonth month) {
        BundleCatalogue then = catalogues.apply(month);
        if (!then.equals(catalogue)) {
            return new Pricing(facts, any -> then, then).fees(customerIds, month);
        }
        List<LocalDate> days = MonthRange.of(month).days();
        return customerIds.stream()
                .flatMap(id -> facts.portfolio().contractsOf(id).stream())
                .filter(contract -> days.stream().anyMatch(contract::inForceOn))
                .map(contract -> fee(contract, days))
                .toList();
    }

    /** Days are added up exactly, and each column is divided and rounded once. */
    private ContractFee fee(Contract contract, List<LocalDate> days) {
        List<LocalDate> starts =
                days.stream().skip(1).filter(changesOn(contract)).collect(Collectors.toCollection(ArrayList::new));
        starts.add(0, days.get(0));
        starts.add(days.get(0).plusMonths(1));
        List<ContractFee> periods = new ArrayList<>();
        for (int i = 1; i < starts.size(); i++) {
            long length = ChronoUnit.DAYS.between(starts.get(i - 1), starts.get(i));
            monthlyRateOn(starts.get(i - 1), contract).ifPresent(rate -> periods.add(rate.times(length)));
        }
        Function<Function<ContractFee, BigDecimal>, BigDecimal> average = column ->
                ContractFee.total(periods, column).divide(BigDecimal.valueOf(days.size()), 2, RoundingMode.HALF_UP);
        return new ContractFee(
                contract,
                average.apply(ContractFee::list),
                average.apply(ContractFee::termDiscount),
                average.apply(ContractFee::bundleDiscount),
                average.apply(ContractFee::multiServiceDiscount),
                periods.stream()
                        .flatMap(fee -> fee.byBundle().keySet().stream())
                        .distinct()
                        .collect(toMap(
                                identity(),
                                id -> average.apply(fee -> fee.byBundle().getOrDefault(id, BigDecimal.ZERO)))),
                periods.stream().anyMatch(ContractFee::bundleLast));
    }

    /** Tells the days on which the contract's rate can differ from the day before. */
    Predicate<LocalDate> changesOn(Contract contract) {
        Set<LocalDate> shared = changeDaysOfCustomer(contract.customerId());
        Set<LocalDate> days = new HashSet<>();
        contract.plans().stream()
                .flatMap(plan -> Stream.ofNullable(plan.termEndsOn()))
                .forEach(lastDay -> days.add(lastDay.plusDays(1)));
        byContract
                .getOrDefault(contract.id(), List.of())
                .forEach(bundle -> bundle.phases().forEach(phase -> days.add(phase.from())));
        return day -> shared.contains(day) || days.contains(day);
    }

    /** They are the same for all of a customer's contracts, which can be thousands. */
    private Set<LocalDate> changeDaysOfCustomer(CustomerId customerId) {
        return changeDaysByCustomer.computeIfAbsent(customerId, id -> {
            Set<CustomerId> registered = registrationGraph.everWith(id);
            Set<LocalDate> days = new ChangeDayFinder(facts.portfolio(), registrationGraph).of(registered, List.of());
            registered.stream().flatMap(multiService::joiningAndLeavingDays).forEach(days::add);
            return days;
        });
    }

    /** Returns what a month of such days would cost, or nothing if the day is not billed. */
    Optional<ContractFee> monthlyRateOn(LocalDate day, Contract contract) {
        return contract.inForceOn(day) && !contract.suspendedOn(day)
                ? contract.planOn(day).map(plan -> monthlyRateOn(day, contract, plan))
                : Optional.empty();
    }

    private ContractFee monthlyRateOn(LocalDate day, Contract contract, Plan plan) {
        BigDecimal term = plan.termDiscountOn(day);
        Map<String, BigDecimal> byBundle = new HashMap<>();
        BigDecimal left = plan.monthlyFee().subtract(term);
        BigDecimal before = deduct(contract, day, BundleScheme.DeductionStage.BEFORE, left, byBundle);
        left = left.subtract(before);
        BigDecimal percentage = left.multiply(BigDecimal.valueOf(multiService.percentFor(contract, day), 2));
        BigDecimal after =
                deduct(contract, day, BundleScheme.DeductionStage.AFTER, left.subtract(percentage), byBundle);
        return new ContractFee(
                contract, plan.monthlyFee(), term, before.add(after), percentage, byBundle, after.signum() > 0);
    }

    /**
     * Returns what the stage's bundles take off, which is at most what is left, and notes each one's share in {@code
     * byBundle}.
     */
    private BigDecimal deduct(
            Contract contract,
            LocalDate day,
            BundleScheme.DeductionStage stage,
            BigDecimal left,
            Map<String, BigDecimal> byBundle) {
        BigDecimal taken = BigDecimal.ZERO;
        for (Bundle bundle : byContract.getOrDefault(contract.id(), List.of())) {
            BigDecimal amount = bundle.amountOff(contract, day, stage).min(left.subtract(taken));
            if (amount.signum() > 0) {
                byBundle.put(bundle.order().id(), amount);
                taken = taken.add(amount);
            }
        }
        return taken;
    }
}
