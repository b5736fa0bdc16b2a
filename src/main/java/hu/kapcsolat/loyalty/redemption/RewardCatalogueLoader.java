package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.AccountStanding;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class RewardCatalogueLoader {
    private final RedemptionRepository repository;
    private final Programme programme;

    RewardCatalogueLoader(RedemptionRepository repository, Programme programme) {
        this.repository = repository;
        this.programme = programme;
    }

    RewardCatalogue of(AccountCard accountCard, List<ShelvedOffer> shelf) {
        Account account = accountCard.account();
        AccountStanding standing = accountCard.standing();
        return new RewardCatalogue(
                accountCard,
                SavingsForecast.of(
                        account, standing.balance(), standing.household().forecast(), programme.lotMonths()),
                DeclineReason.of(accountCard)
                        .map(reason -> Obstacle.of(reason, accountCard))
                        .orElse(null),
                shelf,
                repository.findAll(account));
    }
}
