package hu.kapcsolat.support;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.customer.Hold;
import hu.kapcsolat.customer.Plan;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Service;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.level.Level;
import hu.kapcsolat.level.LevelSpell;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.platform.Messages;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Settings;
import hu.kapcsolat.platform.catalogue.CatalogueFiles;
import hu.kapcsolat.programme.PlanNames;
import hu.kapcsolat.programme.Programme;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Builds the facts that rules are tested on, with the built-in catalogue. */
public final class Made {
    public static final String ID = "100000001";
    public static final CatalogueFiles FILES = files(null);
    public static final Programme PROGRAMME = FILES.read("programme.yml", Programme.class);
    public static final PlanNames NAMES = new PlanNames(FILES.read("plan-aliases.yml", PlanNames.Table.class));
    private static final Messages MESSAGES = messages();

    private Made() {}

    public static CatalogueFiles files(Path folder) {
        return new CatalogueFiles(new Settings(Path.of("unused"), null, folder, null));
    }

    public static LocalDate day(String text) {
        return text == null ? null : LocalDate.parse(text);
    }

    public static String english(Phrase phrase) {
        return MESSAGES.getMessage(phrase, Locale.ENGLISH).replace('\u00a0', ' ');
    }

    public static Customer individual(String id) {
        return new Customer(
                id, Customer.Kind.INDIVIDUAL, "Minta Anna", day("1970-01-01"), null, null, null, false, null);
    }

    public static Customer underFramework(String id) {
        return new Customer(id, Customer.Kind.BUSINESS, "Keret Zrt.", null, "01-10-000001", null, null, true, null);
    }

    public static Customer business(String id) {
        return new Customer(id, Customer.Kind.BUSINESS, "Minta Kft.", null, "01-09-000001", null, null, false, null);
    }

    public static Draft contract(String id, Service service, String activatedOn) {
        return new Draft(id, service, day(activatedOn));
    }

    public static Portfolio portfolio(Customer customer, Draft... contracts) {
        return new Portfolio(
                List.of(customer), Arrays.stream(contracts).map(Draft::build).toList());
    }

    /** The first unit of an individual with these contracts. */
    public static Unit unit(Draft... contracts) {
        return portfolio(individual(ID), contracts).units().get(0);
    }

    /** Gold from 1 January 2026 for the units of these contracts. */
    public static Levels gold(Portfolio portfolio, String... contractIds) {
        return new Levels(Arrays.stream(contractIds)
                .map(id -> new LevelSpell(
                        portfolio.contract(id).orElseThrow().unitId(),
                        Level.GOLD,
                        day("2026-01-01"),
                        YearMonth.of(2026, 1),
                        null,
                        null))
                .toList());
    }

    private static Messages messages() {
        try {
            return new Messages();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A contract in the making. */
    public static final class Draft {
        private final String id;
        private final Service service;
        private final List<Plan> plans = new ArrayList<>();
        private final List<Hold> holds = new ArrayList<>();
        private String customerId = ID;
        private LocalDate activatedOn;
        private LocalDate endedOn;
        private String replacesId;
        private String parentId;
        private String phoneNumber;
        private LocalDate orderedOn;
        private boolean earnsPoints = true;

        private Draft(String id, Service service, LocalDate activatedOn) {
            this.id = id;
            this.service = service;
            this.activatedOn = activatedOn;
        }

        public Draft of(String owner) {
            customerId = owner;
            return this;
        }

        public Draft activated(String day) {
            activatedOn = day(day);
            return this;
        }

        public Draft ended(String day) {
            endedOn = day(day);
            return this;
        }

        public Draft companionOf(String parent) {
            parentId = parent;
            return this;
        }

        public Draft numbered(String number) {
            phoneNumber = number;
            return this;
        }

        public Draft ordered(String day) {
            orderedOn = day(day);
            return this;
        }

        public Draft earningNothing() {
            earnsPoints = false;
            return this;
        }

        public Draft replacing(String other) {
            replacesId = other;
            return this;
        }

        public Draft plan(String since, String name, int fee, String... options) {
            return plan(new Plan(day(since), name, List.of(options), BigDecimal.valueOf(fee), null, null));
        }

        public Draft plan(Plan plan) {
            plans.removeIf(other -> other.since().equals(plan.since()));
            plans.add(plan);
            plans.sort(comparing(Plan::since));
            return this;
        }

        public Draft hold(Hold.Kind kind, String from, String until) {
            holds.add(new Hold(kind, day(from), day(until), null));
            return this;
        }

        public Draft suspended(Hold.Reason reason, String from, String until) {
            holds.add(new Hold(Hold.Kind.SUSPENDED, day(from), day(until), reason));
            return this;
        }

        public Contract build() {
            return new Contract(
                    id,
                    customerId,
                    service,
                    phoneNumber,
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
}
