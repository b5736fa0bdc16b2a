package hu.kapcsolat.loyalty.redemption;

import static hu.kapcsolat.support.Fixtures.ID;
import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.gold;
import static hu.kapcsolat.support.Fixtures.individual;
import static hu.kapcsolat.support.Fixtures.portfolio;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.CardType;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.SpendingEligibility;
import hu.kapcsolat.support.Fixtures;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A unified account of two SIMs. The first has the hold, and the card runs out with December. */
class DeclineReasonTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            # hold,     Gold units, blocked, today,      decline
            ,           a,          false,   2026-12-31,
            ,           a,          false,   2027-01-01, CARD_EXPIRED
            ,           a,          true,    2026-12-10, CARD_BLOCKED
            ,           '',         false,   2026-12-10, UNKNOWN_CARD
            OVERDUE,    b,          false,   2026-12-10, IN_DEBT
            OVER_LIMIT, b,          false,   2026-12-10, IN_DEBT
            OVERDUE,    a,          false,   2026-12-11,
            SUSPENDED,  a,          false,   2026-12-10, ON_HOLD
            SUSPENDED,  a,          false,   2026-12-11,
            RESTRICTED, a b,        false,   2026-12-10,
            """)
    void spendingNeedsALevelFreeOfHoldsNoDebtAndAValidCard(
            HoldType hold, String golden, boolean blocked, LocalDate today, DeclineReason expected) {
        Fixtures.ContractBuilder first = contract("a", ServiceType.MOBILE, "2020-01-01");
        Portfolio household = portfolio(
                        individual(ID),
                        hold == null ? first : first.hold(hold, "2026-12-01", "2026-12-10"),
                        contract("b", ServiceType.MOBILE, "2020-01-01"))
                .unified();
        LevelHistory levels = gold(household, golden.isEmpty() ? new String[0] : golden.split(" ", -1));
        Account account = household.accounts().get(0);
        Card card = new Card(
                1,
                new CardNumber("9000000000000001"),
                account.lead().id(),
                CardType.PREMIUM,
                YearMonth.of(2026, 12),
                false,
                true,
                blocked);

        assertThat(DeclineReason.of(card, account, levels, today)).isEqualTo(Optional.ofNullable(expected));
        assertThat(SpendingEligibility.of(account, levels, today).isAllowed())
                .isEqualTo(expected == null || expected.name().startsWith("CARD"));
    }
}
