package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.card.AccountCard;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.LevelForecaster;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class RewardCatalogueLoader {
    private final RedemptionService redemptions;
    private final RedemptionRepository repository;
    private final Ledger ledger;
    private final LevelForecaster forecaster;
    private final Programme programme;
    private final Today today;

    RewardCatalogueLoader(
            RedemptionService redemptions,
            RedemptionRepository repository,
            Ledger ledger,
            LevelForecaster forecaster,
            Programme programme,
            Today today) {
        this.redemptions = redemptions;
        this.repository = repository;
        this.ledger = ledger;
        this.forecaster = forecaster;
        this.programme = programme;
        this.today = today;
    }

    RewardCatalogue of(AccountCard accountCard, List<ShelvedOffer> shelf) {
        Account account = accountCard.account();
        Balance balance = ledger.lotsOf(account.customerIds()).balance(account, today.date());
        return new RewardCatalogue(
                accountCard,
                SavingsForecast.of(
                        account, balance, forecaster.of(account.customerIds(), today.date()), programme.lotMonths()),
                redemptions
                        .declineReason(accountCard)
                        .map(reason -> Obstacle.of(reason, accountCard))
                        .orElse(null),
                shelf,
                repository.findAll(account));
    }
}
