package hu.kapcsolat.loyalty.adjustment;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Component;

/**
 * Keeps the ledger in step with the {@code bonuses} feed. A new row is credited at once, and its subscriber is told. A row that is changed or
 * removed is a change to the past, and waits for the replay.
 */
@Component
public class BonusService {
    private final BonusRepository bonuses;
    private final AdjustmentRepository adjustments;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final LevelRepository levelPeriods;
    private final Ledger ledger;
    private final NoticeService notices;
    private final Today today;

    BonusService(
            BonusRepository bonuses,
            AdjustmentRepository adjustments,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            LevelRepository levelPeriods,
            Ledger ledger,
            NoticeService notices,
            Today today) {
        this.bonuses = bonuses;
        this.adjustments = adjustments;
        this.customers = customers;
        this.portfolios = portfolios;
        this.levelPeriods = levelPeriods;
        this.ledger = ledger;
        this.notices = notices;
        this.today = today;
    }

    /** Works in the caller's transaction, once the customers' rows are stored, and returns the units to replay. */
    public List<UnitId> settle(CustomerIds named) {
        CustomerIds ids = customers.lockGroups(named);
        Map<String, Bonus> unbooked = new LinkedHashMap<>();
        bonuses.findAll(named).forEach(bonus -> unbooked.put(bonus.customerId() + bonus.key(), bonus));
        Map<String, Long> due = new HashMap<>();
        List<Adjustment> reworded = new ArrayList<>();
        for (Adjustment booked : adjustments.findByCustomerIdIn(named.toList())) {
            Bonus bonus = unbooked.remove(booked.customerId() + Objects.toString(booked.bonusKey(), ""));
            due.put(booked.reference(), bonus == null ? 0 : bonus.points());
            if (bonus != null && !bonus.reason().equals(booked.reason())) {
                reworded.add(adjustmentOf(bonus, booked.reference()));
            }
        }
        List<UnitId> changed = ledger.correctGifts(named, due);
        bonuses.saveReasons(reworded);
        if (!unbooked.isEmpty()) {
            give(unbooked.values(), portfolios.of(ids), levelPeriods.of(ids));
        }
        return changed;
    }

    private void give(Collection<Bonus> fresh, Portfolio portfolio, LevelHistory levels) {
        List<Ledger.Gift> gifts = new ArrayList<>();
        List<Adjustment> reasons = new ArrayList<>();
        List<NoticeService.Draft> news = new ArrayList<>();
        for (Bonus bonus : fresh) {
            String reference = References.next('B');
            Unit unit = bonus.unitIn(portfolio, levels, today.date());
            gifts.add(new Ledger.Gift(unit.id(), bonus.points(), reference));
            reasons.add(adjustmentOf(bonus, reference));
            news.add(new NoticeService.Draft(
                    List.of(unit.customer()),
                    reference,
                    Phrase.of("bonus.subject"),
                    Phrase.of("bonus.given", Points.inWords(bonus.points()), bonus.reason()),
                    "/points"));
        }
        ledger.give(portfolio, gifts, today.date());
        bonuses.saveReasons(reasons);
        notices.notifyEach(news);
    }

    private static Adjustment adjustmentOf(Bonus bonus, String reference) {
        return new Adjustment(reference, bonus.customerId(), bonus.reason(), bonus.key());
    }
}
