package hu.kapcsolat.card;

import static hu.kapcsolat.support.Made.ID;
import static hu.kapcsolat.support.Made.contract;
import static hu.kapcsolat.support.Made.english;
import static hu.kapcsolat.support.Made.gold;
import static hu.kapcsolat.support.Made.individual;
import static hu.kapcsolat.support.Made.portfolio;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Service;
import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.level.Level;
import hu.kapcsolat.level.Levels;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WalletTest {
    private final Portfolio apart = portfolio(
            individual(ID), contract("a", Service.MOBILE, "2020-01-01"), contract("b", Service.MOBILE, "2020-01-01"));
    private final Account own = apart.accounts().get(0);
    private final Account joint = apart.unified().accounts().get(0);
    private final Levels gold = gold(apart, "a");

    @Test
    void anAccountKeepsTheCardThatItIsDueAndNoOther() {
        Card card = card(1, "a", CardKind.GOLD, false);
        Wallet wallet = new Wallet(List.of(card));

        assertThat(wallet.of(own, gold)).contains(card);
        assertThat(wallet.changeFor(own, gold)).isEqualTo(new Wallet.Change(card, List.of(), null));
        assertThat(wallet.changeFor(own, gold(apart))).isEqualTo(new Wallet.Change(null, List.of(card), null));
        assertThat(wallet.changeFor(joint, gold)).isEqualTo(new Wallet.Change(null, List.of(card), CardKind.PREMIUM));
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "true, 2"})
    void ofTwoPremiumCardsTheOlderStaysUnlessItIsBlocked(boolean olderBlocked, long kept) {
        Wallet wallet = new Wallet(
                List.of(card(2, "a", CardKind.PREMIUM, false), card(1, "b", CardKind.PREMIUM, olderBlocked)));

        assertThat(wallet.of(joint, gold).map(Card::id)).contains(kept);
    }

    @Test
    void onlyGoldIsVirtual() {
        assertThat(Stream.of(CardKind.of(Level.GOLD), CardKind.of(Level.PLATINUM), CardKind.PREMIUM))
                .extracting(CardKind::code, CardKind::isPosted, kind -> english(kind.label()))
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

    private static Card card(long id, String contractId, CardKind kind, boolean blocked) {
        return new Card(
                id,
                CardNumber.random(),
                new UnitId(ID, contractId),
                kind,
                YearMonth.of(2027, 12),
                true,
                false,
                blocked);
    }
}
