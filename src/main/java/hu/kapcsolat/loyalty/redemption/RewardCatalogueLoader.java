package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.AccountStanding;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class RewardCatalogueLoader {
    private final RedemptionRepository repository;
    private final Rulebook rulebook;

    RewardCatalogueLoader(RedemptionRepository repository, Rulebook rulebook) {
        this.repository = repository;
        this.rulebook = rulebook;
    }

    RewardCatalogue of(AccountCard accountCard, List<ShelvedOffer> shelf) {
        Account account = accountCard.account();
        AccountStanding standing = accountCard.standing();
        return new RewardCatalogue(
                accountCard,
                SavingsForecast.of(
                        account,
                        standing.balance(),
                        standing.household().forecast(),
                        rulebook.programme().lotMonths()),
                DeclineReason.of(accountCard)
                        .map(reason -> Obstacle.of(reason, accountCard))
                        .orElse(null),
                shelf,
                repository.findAll(account));
    }
}
