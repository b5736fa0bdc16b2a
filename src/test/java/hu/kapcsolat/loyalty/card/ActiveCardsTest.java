package hu.kapcsolat.loyalty.card;

import static hu.kapcsolat.support.Fixtures.ID;
import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.english;
import static hu.kapcsolat.support.Fixtures.gold;
import static hu.kapcsolat.support.Fixtures.individual;
import static hu.kapcsolat.support.Fixtures.portfolio;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelHistory;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActiveCardsTest {
    private final Portfolio apart = portfolio(
            individual(ID),
            contract("a", ServiceType.MOBILE, "2020-01-01"),
            contract("b", ServiceType.MOBILE, "2020-01-01"));
    private final Account own = apart.accounts().get(0);
    private final Account joint = apart.unified().accounts().get(0);
    private final LevelHistory gold = gold(apart, "a");

    @Test
    void anAccountKeepsTheCardThatItIsDueAndNoOther() {
        Card card = card(1, "a", CardType.GOLD, false);
        ActiveCards activeCards = new ActiveCards(List.of(card));

        assertThat(activeCards.of(own, gold)).contains(card);
        assertThat(activeCards.changeFor(own, gold)).isEqualTo(new CardUpdate(card, List.of(), null));
        assertThat(activeCards.changeFor(own, gold(apart))).isEqualTo(new CardUpdate(null, List.of(card), null));
        assertThat(activeCards.changeFor(joint, gold)).isEqualTo(new CardUpdate(null, List.of(card), CardType.PREMIUM));
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "true, 2"})
    void ofTwoPremiumCardsTheOlderStaysUnlessItIsBlocked(boolean olderBlocked, long kept) {
        ActiveCards activeCards = new ActiveCards(
                List.of(card(2, "a", CardType.PREMIUM, false), card(1, "b", CardType.PREMIUM, olderBlocked)));

        assertThat(activeCards.of(joint, gold).map(Card::id)).contains(kept);
    }

    @Test
    void onlyGoldIsVirtual() {
        assertThat(Stream.of(CardType.of(Level.GOLD), CardType.of(Level.PLATINUM), CardType.PREMIUM))
                .extracting(CardType::code, CardType::isPosted, type -> english(type.label()))
                .containsExactly(
                        tuple("gold", false, "Gold card"),
                        tuple("platinum", true, "Platinum card"),
                        tuple("premium", true, "Premium card"));
    }

    @ParameterizedTest
    @CsvSource({
        "9000000000000001, true",
        "9876543210987658, true",
        "9876543210987657, false",
        "9876543210897658, false",
        "900000000000001, false",
        "9000 0000 0000 0001, false"
    })
    void aNumberHasSixteenDigitsAndLuhnsCheck(String digits, boolean valid) {
        assertThat(CardNumber.isValid(digits)).isEqualTo(valid);
    }

    @Test
    void aNumberPrintsMaskedAndGivesTheDefaultPin() {
        CardNumber number = new CardNumber("9876543210987658");

        assertThat(List.of(
                        number.toString(), number.defaultPin(), number.grouped().replace('\u00a0', ' ')))
                .containsExactly("•••• 7658", "658", "9876 5432 1098 7658");
        assertThat(CardNumber.random().digits()).startsWith("9");
    }

    private static Card card(long id, String contractId, CardType type, boolean blocked) {
        return new Card(
                id,
                CardNumber.random(),
                new UnitId(new CustomerId(ID), new ContractId(contractId)),
                type,
                YearMonth.of(2027, 12),
                true,
                false,
                blocked);
    }
}
