package hu.kapcsolat.portal.api;

import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.offering.Feature;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.redemption.DeclineReason;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.AccountStanding;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.ApiBodies;
import hu.kapcsolat.platform.web.JsonResponse;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import java.util.List;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@SecurityRequirement(name = "operatorKey")
@ApiResponse(
        responseCode = "4XX",
        description = "An RFC 9457 problem",
        content =
                @Content(
                        mediaType = MediaType.APPLICATION_PROBLEM_JSON_VALUE,
                        schema = @Schema(implementation = JsonResponse.Problem.class)))
class ReadingController {
    private static final String JSON = MediaType.APPLICATION_JSON_VALUE;

    private final CustomerRepository customers;
    private final StandingLoader standings;
    private final PricingLoader pricing;
    private final Offering offering;
    private final EventService events;
    private final AuditTrail audit;

    ReadingController(
            CustomerRepository customers,
            StandingLoader standings,
            PricingLoader pricing,
            Offering offering,
            EventService events,
            AuditTrail audit) {
        this.customers = customers;
        this.standings = standings;
        this.pricing = pricing;
        this.offering = offering;
        this.events = events;
        this.audit = audit;
    }

    @Bean
    static ApiBodies readingBodies() {
        return new ApiBodies(ReadingPayloads.class);
    }

    @GetMapping("/customers/{customerId}")
    @Operation(summary = "Read a customer's level, balance, cards and bundles")
    @ApiResponse(
            responseCode = "200",
            description = "The customer",
            content =
                    @Content(
                            mediaType = JSON,
                            schema = @Schema(implementation = ReadingPayloads.CustomerStanding.class)))
    ResponseEntity<String> customer(@PathVariable String customerId) {
        Optional<Customer> customer = CustomerId.parse(customerId).flatMap(customers::find);
        audit.record(SignInAuditActions.LOOKED_UP, customer.map(Customer::id).orElse(null), "/api/v1/customers");
        return customer.map(found -> JsonResponse.of(HttpStatus.OK, standingOf(found.id())))
                .orElseGet(() -> JsonResponse.problem(
                        HttpStatus.NOT_FOUND, "unknown_customer", "There is no customer with that ID."))
                .entity();
    }

    @GetMapping("/events")
    @Operation(summary = "Read purchases, penalties, and changes of bundles and contracts, in order")
    @ApiResponse(
            responseCode = "200",
            description = "Up to 500 events",
            content = @Content(mediaType = JSON, schema = @Schema(implementation = ReadingPayloads.EventPage.class)))
    ResponseEntity<String> events(@RequestParam(defaultValue = "0") long after) {
        ReadingPayloads.EventPage page = events.after(after);
        // A reader asks again and again, and mostly there is nothing to read.
        if (!page.events().isEmpty()) {
            audit.record(
                    SignInAuditActions.LOOKED_UP,
                    null,
                    "/api/v1/events " + page.events().get(0).sequence() + " to " + page.next());
        }
        return JsonResponse.of(HttpStatus.OK, page).entity();
    }

    private ReadingPayloads.CustomerStanding standingOf(CustomerId id) {
        Standing standing = standings.of(id);
        Balance.Expiry next = standing.balance().nextExpiry();
        List<Bundle> bundles = offering.has(Feature.BUNDLES)
                ? pricing.of(standing.portfolio()).bundlesOf(standing.portfolio(), standing.today())
                : List.of();
        return new ReadingPayloads.CustomerStanding(
                id.value(),
                Names.code(standing.accounts().stream()
                        .map(AccountStanding::level)
                        .reduce(Level.NONE, (one, other) -> one.isAbove(other) ? one : other)),
                standing.balance().points(),
                next == null ? null : next.lastDay(),
                next == null ? null : next.points(),
                standing.cards().stream().map(ReadingController::summary).toList(),
                bundles.stream()
                        .map(bundle -> new ReadingPayloads.BundleSummary(
                                bundle.order().id(),
                                bundle.order().offer(),
                                bundle.name(),
                                Names.code(bundle.on(standing.today()).state())))
                        .toList());
    }

    private static ReadingPayloads.CardSummary summary(AccountCard held) {
        return new ReadingPayloads.CardSummary(
                held.card().type().code(),
                Names.code(held.level()),
                held.card().expiryCode(),
                held.card().blocked(),
                DeclineReason.of(held).isEmpty(),
                held.points(),
                held.account().units().stream()
                        .flatMap(unit -> unit.contracts().stream())
                        .map(contract -> contract.id().value())
                        .toList());
    }
}
