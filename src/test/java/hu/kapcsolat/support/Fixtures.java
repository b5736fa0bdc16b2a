package hu.kapcsolat.support;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.Hold;
import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerType;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelPeriod;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.loyalty.scoring.PlanBonuses;
import hu.kapcsolat.loyalty.scoring.RulesConfiguration;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.time.Today;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.core.io.ClassPathResource;

/** Builds the facts that rules are tested on, with the built-in catalogue. */
public final class Fixtures {
    public static final String ID = "100000001";
    public static final CatalogueReader FILES = files(null);
    public static final Programme PROGRAMME = FILES.read("programme.yml", Programme.class);
    public static final PlanNames NAMES = new PlanNames(FILES.read("plan-aliases.yml", PlanNames.AliasTable.class));

    public static final PlanBonuses BONUSES = new PlanBonusCatalogue(FILES, NAMES).bonuses();

    private Fixtures() {}

    public static CatalogueReader files(Path folder) {
        return new CatalogueReader(folder);
    }

    /** Returns a folder with the built-in file, and this text after it. */
    public static Path catalogue(String name, String more) throws IOException {
        return Feeds.file(name, new ClassPathResource("catalogue/" + name).getContentAsString(UTF_8) + more)
                .getParent();
    }

    public static CustomerIds ids(String... ids) {
        return Arrays.stream(ids).map(CustomerId::new).collect(toCustomerIds());
    }

    public static ContractId contractIdOrNull(String id) {
        return id == null ? null : new ContractId(id);
    }

    public static LocalDate day(String text) {
        return text == null ? null : LocalDate.parse(text);
    }

    public static String english(Phrase phrase) {
        return Translator.inEnglish(phrase);
    }

    public static Customer individual(String id) {
        return new Customer(
                new CustomerId(id),
                CustomerType.INDIVIDUAL,
                "Minta Anna",
                day("1970-01-01"),
                null,
                null,
                null,
                null,
                false,
                null,
                null);
    }

    public static Customer underFramework(String id) {
        return new Customer(
                new CustomerId(id),
                CustomerType.BUSINESS,
                "Keret Zrt.",
                null,
                "01-10-000001",
                null,
                null,
                null,
                true,
                null,
                null);
    }

    public static Customer business(String id) {
        return new Customer(
                new CustomerId(id),
                CustomerType.BUSINESS,
                "Minta Kft.",
                null,
                "01-09-000001",
                null,
                null,
                null,
                false,
                null,
                null);
    }

    public static ContractBuilder contract(String id, ServiceType service, String activatedOn) {
        return new ContractBuilder(id, service, day(activatedOn));
    }

    public static Portfolio portfolio(Customer customer, ContractBuilder... contracts) {
        return new Portfolio(
                List.of(customer),
                Arrays.stream(contracts).map(ContractBuilder::build).toList());
    }

    /** The first unit of an individual with these contracts. */
    public static Unit unit(ContractBuilder... contracts) {
        return portfolio(individual(ID), contracts).units().get(0);
    }

    /** Gold from 1 January 2026 for the units of these contracts. */
    public static LevelHistory gold(Portfolio portfolio, String... contractIds) {
        return new LevelHistory(Arrays.stream(contractIds)
                .map(id -> new LevelPeriod(
                        portfolio.contract(new ContractId(id)).orElseThrow().unitId(),
                        Level.GOLD,
                        day("2026-01-01"),
                        YearMonth.of(2026, 1),
                        null,
                        null))
                .toList());
    }

    /** A contract in the making. */
    public static final class ContractBuilder {
        private final ContractId id;
        private final ServiceType service;
        private final List<Plan> plans = new ArrayList<>();
        private final List<Hold> holds = new ArrayList<>();
        private CustomerId customerId = new CustomerId(ID);
        private LocalDate activatedOn;
        private LocalDate endedOn;
        private ContractId replacesId;
        private ContractId parentId;
        private String phoneNumber;
        private String installAddress;
        private LocalDate orderedOn;
        private boolean earnsPoints = true;

        private ContractBuilder(String id, ServiceType service, LocalDate activatedOn) {
            this.id = new ContractId(id);
            this.service = service;
            this.activatedOn = activatedOn;
        }

        public ContractBuilder of(String owner) {
            customerId = new CustomerId(owner);
            return this;
        }

        public ContractBuilder activated(String day) {
            activatedOn = day(day);
            return this;
        }

        public ContractBuilder ended(String day) {
            endedOn = day(day);
            return this;
        }

        public ContractBuilder companionOf(String parent) {
            parentId = contractIdOrNull(parent);
            return this;
        }

        public ContractBuilder numbered(String number) {
            phoneNumber = number;
            return this;
        }

        public ContractBuilder installedAt(String address) {
            installAddress = address;
            return this;
        }

        public ContractBuilder ordered(String day) {
            orderedOn = day(day);
            return this;
        }

        public ContractBuilder earningNothing() {
            earnsPoints = false;
            return this;
        }

        public ContractBuilder replacing(String other) {
            replacesId = contractIdOrNull(other);
            return this;
        }

        public ContractBuilder plan(String since, String name, int fee, String... options) {
            return plan(new Plan(day(since), name, List.of(options), BigDecimal.valueOf(fee), null, null));
        }

        public ContractBuilder plan(Plan plan) {
            plans.removeIf(other -> other.since().equals(plan.since()));
            plans.add(plan);
            plans.sort(comparing(Plan::since));
            return this;
        }

        public ContractBuilder hold(HoldType kind, String from, String until) {
            holds.add(new Hold(kind, day(from), day(until), null));
            return this;
        }

        public ContractBuilder suspended(HoldReason reason, String from, String until) {
            holds.add(new Hold(HoldType.SUSPENDED, day(from), day(until), reason));
            return this;
        }

        public Contract build() {
            return new Contract(
                    id,
                    customerId,
                    service,
                    phoneNumber,
                    installAddress,
                    orderedOn,
                    activatedOn,
                    endedOn,
                    parentId,
                    replacesId,
                    earnsPoints,
                    List.copyOf(plans),
                    List.copyOf(holds));
        }
    }

    public static FlywayConfigurationCustomizer upgradeSettings() {
        return new RulesConfiguration()
                .termsForUpgrade(
                        FILES,
                        new Today(
                                Clock.systemUTC(),
                                new Settings(
                                        Path.of("unused"),
                                        LocalDate.of(2026, 12, 10),
                                        null,
                                        null,
                                        null,
                                        null,
                                        List.of())));
    }

    public static FluentConfiguration migrations() {
        FluentConfiguration migrations = Flyway.configure();
        upgradeSettings().customize(migrations);
        return migrations;
    }
}
