package hu.kapcsolat.loyalty.redemption;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.FormerPartnerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gives back the points of a sale, all or nothing, under the locks of all who have shared the buyer's account. */
@Component
public class ReturnService {

    private static final AuditAction REVERSED = new AuditAction("reversed");

    private final RedemptionRepository repository;
    private final CustomerRepository customers;
    private final FormerPartnerRepository formerPartners;
    private final PortfolioLoader portfolios;
    private final Ledger ledger;
    private final NoticeService notices;
    private final AuditTrail audit;
    private final Today today;
    private final TransactionRunner transactions;
    private final OfferStockRepository sales;

    ReturnService(
            RedemptionRepository repository,
            CustomerRepository customers,
            FormerPartnerRepository formerPartners,
            PortfolioLoader portfolios,
            Ledger ledger,
            NoticeService notices,
            AuditTrail audit,
            Today today,
            TransactionRunner transactions,
            OfferStockRepository sales) {
        this.repository = repository;
        this.customers = customers;
        this.formerPartners = formerPartners;
        this.portfolios = portfolios;
        this.ledger = ledger;
        this.notices = notices;
        this.audit = audit;
        this.today = today;
        this.transactions = transactions;
        this.sales = sales;
    }

    /** Gives back all that is left of a partner's own sale. With a number of points, it must be the first to come back. */
    public RedemptionResult reverse(PartnerId partnerId, String purchase, @Nullable Long points) {
        return giveBack(() -> repository.findTillPurchase(purchase, partnerId), purchase, points, true);
    }

    /** Gives back that many more points of a partner's own sale, up to what it used. */
    public RedemptionResult takeReturn(PartnerId partnerId, String purchase, long points) {
        return giveBack(() -> repository.findTillPurchase(purchase, partnerId), purchase, points, false);
    }

    /** Gives back all of an offer or a bill credit, in the caller's transaction. Billing gets both rows, which cancel out. */
    RedemptionResult refund(Redemption sale) {
        RedemptionResult result = giveBack(() -> Optional.of(sale), sale.reference(), null, true);
        if (result instanceof RedemptionResult.Completed && sale.offerId() != null) {
            sales.takeOneBack(sale.offerId());
        }
        return result;
    }

    private RedemptionResult giveBack(
            Supplier<Optional<Redemption>> found, String purchase, @Nullable Long points, boolean reversal) {
        return transactions.write(() -> {
            Redemption sale = found.get().orElse(null);
            if (sale == null || !References.isWellFormed(purchase)) {
                return new RedemptionResult.Declined(DeclineReason.UNKNOWN_PURCHASE);
            }
            CustomerIds ids = customers.lockWidened(
                    CustomerIds.of(sale.unit().customerId()),
                    buyer -> customers.withGroups(formerPartners.withFormerPartners(customers.withGroups(buyer))));

            List<Redemption> earlier = repository.findReturnsOf(purchase);
            long returnedBefore =
                    -earlier.stream().mapToLong(Redemption::points).sum();
            long returned = requireNonNullElse(points, sale.points() - returnedBefore);
            if (returned == 0 || (reversal && points != null && returnedBefore > 0)) {
                return new RedemptionResult.Declined(DeclineReason.ALREADY_REVERSED);
            }
            if (returned > sale.points() - returnedBefore) {
                return new RedemptionResult.Declined(DeclineReason.MORE_THAN_SPENT);
            }
            List<String> history = Stream.concat(Stream.of(sale), earlier.stream())
                    .map(Redemption::reference)
                    .toList();
            String reference = References.next('R');
            Portfolio sharers = portfolios.of(ids);
            Account account = sharers.accountOf(sale.unit());
            long lapsed = ledger.giveBack(sharers, sale.unit(), history, returned, today.date(), reference);
            audit.record(REVERSED, sale.unit().customerId(), returned + " points of " + purchase + " " + reference);
            repository.add(sale.reversal(reference, returned, today.date()), returnedBefore);
            notices.notify(
                    customers.householdOf(sale.unit().customerId()),
                    reference,
                    Phrase.of("reversed.subject"),
                    Phrase.of(
                            sale.type() == RedemptionType.TILL ? "reversed" : "refunded",
                            Points.inWords(returned),
                            sale.title().phrase(),
                            lapsed),
                    "/points");
            return new RedemptionResult.Completed(reference, returned, ledger.pointsOf(account, today.date()), lapsed);
        });
    }
}
