package hu.kapcsolat.loyalty.statement;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.adjustment.AdjustmentRepository;
import hu.kapcsolat.loyalty.campaign.CampaignRepository;
import hu.kapcsolat.loyalty.ledger.EntryId;
import hu.kapcsolat.loyalty.ledger.EntryType;
import hu.kapcsolat.loyalty.ledger.LedgerEntry;
import hu.kapcsolat.loyalty.ledger.LedgerEntryRepository;
import hu.kapcsolat.loyalty.ledger.LotMovement;
import hu.kapcsolat.loyalty.ledger.ScoreId;
import hu.kapcsolat.loyalty.redemption.RedemptionRepository;
import hu.kapcsolat.loyalty.scoring.ExplainedScore;
import hu.kapcsolat.loyalty.scoring.ScoreBreakdown;
import hu.kapcsolat.loyalty.scoring.ScoreExplainer;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

@Component
class StatementService {
    private final PortfolioLoader portfolios;
    private final LedgerEntryRepository entries;
    private final ScoreExplainer explainer;
    private final RedemptionRepository redemptions;
    private final AdjustmentRepository adjustments;
    private final StandingLoader standings;
    private final CampaignRepository campaigns;

    StatementService(
            PortfolioLoader portfolios,
            LedgerEntryRepository entries,
            ScoreExplainer explainer,
            RedemptionRepository redemptions,
            AdjustmentRepository adjustments,
            StandingLoader standings,
            CampaignRepository campaigns) {
        this.portfolios = portfolios;
        this.entries = entries;
        this.explainer = explainer;
        this.redemptions = redemptions;
        this.adjustments = adjustments;
        this.standings = standings;
        this.campaigns = campaigns;
    }

    /** An entry with what explains it: a credit's score, or the old and the new one of a correction or a repair, and the lots that it moved. */
    record Detail(StatementLine line, List<ExplainedScore> scores, List<LotMovement> movements) {}

    Statement of(CustomerId customerId, StatementFilter filter) {
        Standing standing = standings.of(customerId);
        Portfolio household = standing.portfolio();
        List<Account> accounts = filter.accountsOf(household);
        Set<UnitId> units = accounts.stream()
                .flatMap(account -> account.units().stream())
                .map(Unit::id)
                .collect(toSet());
        Map<String, Phrase> titles = titles(household);
        List<StatementLine> lines = entries.of(household.customerIds()).stream()
                .filter(entry -> units.contains(entry.unit()))
                .map(entry -> StatementLine.of(entry, household, titles))
                .collect(toCollection(ArrayList::new));
        Collections.reverse(lines);
        return new Statement(
                household,
                filter,
                accounts.stream().map(standing::of).toList(),
                standing.lots().balance(accounts, standing.today()),
                lines);
    }

    Optional<Detail> detail(CustomerId customerId, EntryId id) {
        Portfolio household = portfolios.householdOf(customerId);
        if (!household.has(id.customerId())) {
            return Optional.empty();
        }
        CustomerIds owner = CustomerIds.of(id.customerId());
        return entries.of(owner).stream()
                .filter(entry ->
                        entry.id().equals(id) && household.unit(entry.unit()).isPresent())
                .findFirst()
                .map(entry -> new Detail(
                        StatementLine.of(entry, household, titles(household)),
                        scoresOf(entry, household),
                        entries.movements(owner).getOrDefault(id, List.of())));
    }

    /** Another customer's companion SIM gets no breakdown, because that would show their bill. */
    private List<ExplainedScore> scoresOf(LedgerEntry entry, Portfolio household) {
        ScoreId score = entry.score();
        if (score == null || !household.has(score.unit().customerId())) {
            return List.of();
        }
        List<ExplainedScore> sums = entry.type() == EntryType.CREDIT
                ? List.of(explainer.asClosed(score.unit(), score.month()))
                : explainer.aroundRepair(entry.label(), score.unit(), score.month());
        return sums.stream().map(this::withCampaigns).toList();
    }

    private ExplainedScore withCampaigns(ExplainedScore sum) {
        Stream<ScoreBreakdown.Item> lines = sum.score().bonuses().stream()
                .map(bonus -> campaigns
                        .find(bonus.campaignId())
                        .orElseThrow()
                        .campaign()
                        .line(bonus.points()));
        return new ExplainedScore(
                sum.score(),
                new ScoreBreakdown(
                        Stream.concat(sum.breakdown().items().stream(), lines).toList()));
    }

    /** Returns what was bought, or why staff adjusted the points, by reference. */
    private Map<String, Phrase> titles(Portfolio household) {
        Map<String, Phrase> titles = new HashMap<>(redemptions.titles(household.customerIds()));
        adjustments
                .findByCustomerIdIn(household.customerIds().toList())
                .forEach(adjustment -> titles.put(adjustment.reference(), Phrase.text(adjustment.reason())));
        return titles;
    }
}
