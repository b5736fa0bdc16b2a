package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.card.CardAuditActions;
import hu.kapcsolat.loyalty.redemption.DeclineReason;
import hu.kapcsolat.loyalty.redemption.Purchase;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.loyalty.redemption.RedemptionService;
import hu.kapcsolat.loyalty.redemption.ReturnService;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.JsonResponse;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping("/api/v1")
@ApiResponse(
        responseCode = "5XX",
        description = "An RFC 9457 problem; send the request again",
        content =
                @Content(
                        mediaType = MediaType.APPLICATION_PROBLEM_JSON_VALUE,
                        schema = @Schema(implementation = JsonResponse.Problem.class)))
@ApiResponse(
        responseCode = "4XX",
        description = "An RFC 9457 problem",
        content =
                @Content(
                        mediaType = MediaType.APPLICATION_PROBLEM_JSON_VALUE,
                        schema = @Schema(implementation = JsonResponse.Problem.class)))
class TillController {
    private static final String JSON = MediaType.APPLICATION_JSON_VALUE;
    private static final String KEY = "Idempotency-Key";

    private final CardAuthenticator authenticator;
    private final RedemptionService redemptions;
    private final IdempotencyStore answers;
    private final Translator translator;
    private final AuditTrail audit;
    private final ReturnService returns;

    TillController(
            CardAuthenticator authenticator,
            RedemptionService redemptions,
            IdempotencyStore answers,
            Translator translator,
            AuditTrail audit,
            ReturnService returns) {
        this.authenticator = authenticator;
        this.redemptions = redemptions;
        this.answers = answers;
        this.translator = translator;
        this.audit = audit;
        this.returns = returns;
    }

    @PostMapping("/cards/check")
    @Operation(summary = "Check a card; with its PIN, also its balance")
    @ApiResponse(
            responseCode = "200",
            description = "The card",
            content = @Content(mediaType = JSON, schema = @Schema(implementation = TillPayloads.CardStatus.class)))
    ResponseEntity<String> check(@AuthenticationPrincipal Partner partner, @RequestBody TillPayloads.CardQuery query) {
        AccountCard accountCard = authenticator.findCard(query.cardNumber());
        Card card = accountCard.card();
        if (query.pin() != null) {
            authenticator.checkPin(card, query.pin());
        }
        audit.record(
                CardAuditActions.CARD_CHECKED,
                card.unit().customerId(),
                card.number().toString());
        String reason =
                DeclineReason.of(accountCard).map(Names::code).orElse(card.hasDefaultPin() ? "default_pin" : null);
        Long balance = query.pin() == null || card.blocked() ? null : accountCard.points();
        return JsonResponse.of(
                        HttpStatus.OK,
                        new TillPayloads.CardStatus(
                                card.type().code(),
                                card.expiryCode(),
                                reason == null,
                                reason,
                                balance,
                                partner.mostPoints()))
                .entity();
    }

    @PostMapping("/redemptions")
    @Operation(summary = "Pay with points")
    @ApiResponse(
            responseCode = "201",
            description = "Paid",
            content = @Content(mediaType = JSON, schema = @Schema(implementation = TillPayloads.PurchaseReceipt.class)))
    ResponseEntity<String> redeem(
            @AuthenticationPrincipal Partner partner,
            @Parameter(required = true) @RequestHeader(name = KEY, required = false) @Nullable String key,
            @RequestBody TillPayloads.PurchaseRequest request) {
        return answers.executeOnce(partner, key, JsonMapper.shared().writeValueAsString(request), () -> {
                    long points = positive(request.points());
                    if (points > partner.mostPoints()) {
                        throw new TillRequestException(
                                HttpStatus.UNPROCESSABLE_CONTENT,
                                "over_limit",
                                "One purchase may use at most " + partner.mostPoints() + " points.");
                    }
                    Supplier<RedemptionResult> payment =
                            proved(request, Purchase.atTill(points, partner.partnerId(), partner.name()));
                    return () -> reply(
                            payment.get(),
                            done -> new TillPayloads.PurchaseReceipt(done.reference(), done.points(), done.balance()));
                })
                .entity();
    }

    @PostMapping("/redemptions/{reference}/reversal")
    @Operation(summary = "Call a sale off, and give back all of its points that are left")
    @ApiResponse(
            responseCode = "201",
            description = "Reversed",
            content = @Content(mediaType = JSON, schema = @Schema(implementation = TillPayloads.ReversalReceipt.class)))
    ResponseEntity<String> reverse(
            @AuthenticationPrincipal Partner partner,
            @Parameter(required = true) @RequestHeader(name = KEY, required = false) @Nullable String key,
            @PathVariable String reference,
            @RequestBody(required = false) TillPayloads.@Nullable ReversalRequest request) {
        Long asked = request == null ? null : request.points();
        return answers.executeOnce(partner, key, "reverse " + reference + " " + asked, () -> {
                    Long points = asked == null ? null : positive(asked);
                    return () -> reply(
                            returns.reverse(partner.partnerId(), reference, points),
                            done -> new TillPayloads.ReversalReceipt(
                                    done.reference(), reference, done.points(), done.lapsed()));
                })
                .entity();
    }

    @PostMapping("/redemptions/{reference}/returns")
    @Operation(summary = "Give back the points for returned goods, as often as needed, up to the purchase")
    @ApiResponse(
            responseCode = "201",
            description = "Given back",
            content = @Content(mediaType = JSON, schema = @Schema(implementation = TillPayloads.ReversalReceipt.class)))
    ResponseEntity<String> takeReturn(
            @AuthenticationPrincipal Partner partner,
            @Parameter(required = true) @RequestHeader(name = KEY, required = false) @Nullable String key,
            @PathVariable String reference,
            @RequestBody TillPayloads.ReturnRequest request) {
        return answers.executeOnce(partner, key, "return " + reference + " " + request.points(), () -> {
                    long points = positive(request.points());
                    return () -> reply(
                            returns.takeReturn(partner.partnerId(), reference, points),
                            done -> new TillPayloads.ReversalReceipt(
                                    done.reference(), reference, done.points(), done.lapsed()));
                })
                .entity();
    }

    /** Checks the secret now, and gives the payment to make in the transaction. */
    private Supplier<RedemptionResult> proved(TillPayloads.PurchaseRequest request, Purchase purchase) {
        if (request.cardNumber() == null && request.customerId() != null) {
            CustomerId customerId = authenticator.authenticateHomeCustomer(request.customerId(), request.password());
            return () -> redemptions.spendAtHome(customerId, purchase);
        }
        Card card = authenticator.findCard(request.cardNumber()).card();
        authenticator.checkPin(card, request.pin());
        return () -> redemptions.spendAtTill(card, purchase);
    }

    private JsonResponse reply(RedemptionResult outcome, Function<RedemptionResult.Completed, Object> receipt) {
        if (outcome instanceof RedemptionResult.Declined declined) {
            HttpStatus status = switch (declined.why()) {
                case UNKNOWN_CARD, UNKNOWN_PURCHASE -> HttpStatus.NOT_FOUND;
                case ALREADY_REVERSED -> HttpStatus.CONFLICT;
                default -> HttpStatus.UNPROCESSABLE_CONTENT;
            };
            return JsonResponse.problem(
                    status,
                    Names.code(declined.why()),
                    translator.getMessage(declined.why().text(), Locale.ENGLISH));
        }
        return JsonResponse.of(HttpStatus.CREATED, receipt.apply((RedemptionResult.Completed) outcome));
    }

    private static long positive(@Nullable Long points) {
        if (points == null || points < 1) {
            throw new TillRequestException(JsonResponse.invalid("points must be a whole number above 0."));
        }
        return points;
    }
}
