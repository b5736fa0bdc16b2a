package hu.kapcsolat.redemption;

import static hu.kapcsolat.support.Made.ID;
import static hu.kapcsolat.support.Made.contract;
import static hu.kapcsolat.support.Made.gold;
import static hu.kapcsolat.support.Made.individual;
import static hu.kapcsolat.support.Made.portfolio;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.card.Card;
import hu.kapcsolat.card.CardKind;
import hu.kapcsolat.card.CardNumber;
import hu.kapcsolat.card.HeldCard;
import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Hold;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Service;
import hu.kapcsolat.level.Level;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.level.Spending;
import hu.kapcsolat.support.Made;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A unified account of two SIMs. The first has the hold, and the card runs out with December. */
class DeclineTest {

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
            Hold.Kind hold, String golden, boolean blocked, LocalDate today, Decline expected) {
        Made.Draft first = contract("a", Service.MOBILE, "2020-01-01");
        Portfolio household = portfolio(
                        individual(ID),
                        hold == null ? first : first.hold(hold, "2026-12-01", "2026-12-10"),
                        contract("b", Service.MOBILE, "2020-01-01"))
                .unified();
        Levels levels = gold(household, golden.isEmpty() ? new String[0] : golden.split(" ", -1));
        Account account = household.accounts().get(0);
        Card card = new Card(
                1,
                new CardNumber("9000000000000001"),
                account.lead().id(),
                CardKind.PREMIUM,
                YearMonth.of(2026, 12),
                false,
                true,
                blocked);

        assertThat(Decline.of(new HeldCard(card, account, Level.GOLD), levels, today))
                .isEqualTo(Optional.ofNullable(expected));
        assertThat(Spending.of(account, levels, today).isAllowed())
                .isEqualTo(expected == null || expected.name().startsWith("CARD"));
    }
}
