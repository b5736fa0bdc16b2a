package hu.kapcsolat.operations.demo;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.loyalty.campaign.Audience;
import hu.kapcsolat.loyalty.campaign.Campaign;
import hu.kapcsolat.loyalty.campaign.Occasion;
import hu.kapcsolat.loyalty.marketing.CampaignService;
import hu.kapcsolat.loyalty.redemption.OfferStockRepository;
import hu.kapcsolat.loyalty.till.PartnerDiscount;
import hu.kapcsolat.loyalty.till.PartnerDiscountRepository;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** The demo's running campaign, the codes of its voucher, and its shop's discount. */
@Component
@DemoOnly
class DemoMarketing {
    static final String VOUCHER = "book-voucher";
    private static final int CODES = 200;

    private final CampaignService campaigns;
    private final OfferStockRepository stock;
    private final PartnerDiscountRepository discounts;
    private final TransactionRunner transactions;

    DemoMarketing(
            CampaignService campaigns,
            OfferStockRepository stock,
            PartnerDiscountRepository discounts,
            TransactionRunner transactions) {
        this.campaigns = campaigns;
        this.stock = stock;
        this.discounts = discounts;
        this.transactions = transactions;
    }

    /** The months before this one must be closed, so that the campaign has a forecast. */
    void setUp(YearMonth firstMonth) {
        Campaign campaign = new Campaign(
                0,
                new BilingualText("Mobile season", "Mobilszezon"),
                new MonthRange(firstMonth, firstMonth.plusMonths(5)),
                50,
                0,
                new Audience(Occasion.EVERY_MONTH, null, ServiceType.MOBILE, List.of(), List.of(), false));
        campaigns.launch(campaign);
        transactions.run(() -> {
            stock.addCodes(
                    VOUCHER,
                    IntStream.rangeClosed(1, CODES)
                            .mapToObj(number -> "MINTA-" + (7000 + number * 13))
                            .toList());
            discounts.upsert(new PartnerDiscount(
                    DemoTill.SHOP,
                    "5% kedvezmény mindenből",
                    "5% off everything",
                    "10% kedvezmény mindenből",
                    "10% off everything"));
        });
    }
}
