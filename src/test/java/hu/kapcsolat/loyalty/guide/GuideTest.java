package hu.kapcsolat.loyalty.guide;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.loyalty.scoring.MonthRules;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class GuideTest extends EngineTest {

    @Test
    void aStrangerGetsTheSumThatTheCloseWouldCredit() {
        Visitor.Answer page = stranger().get("/how-it-works?net=6%20499&minutes=127&years=6");

        assertThat(page.text("#estimate"))
                .contains(
                        "210 is the monthly score",
                        "score 1,260: that is Gold",
                        "105 more a month would bring Platinum",
                        "2,520 points, worth 2,520 Ft");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            net=2999&minutes=0&years=1     | too little for a level. Scoring 5 more a month would bring Gold
            net=3000&minutes=0&years=0     | score 360: that is Gold
            net=15500&minutes=0&years=1    | score 1,890: that is Platinum
            kind=home&net=9000&plan=Nincs  | score 432: that is Gold. Scoring 28 more a month
            """)
    void theLevelFollowsTheThresholds(String typed, String expected) {
        assertThat(stranger().get("/how-it-works?" + typed).text("#estimate")).contains(expected);
    }

    @Test
    void eachHomePlanBringsItsBonus() {
        PlanBonusCatalogue.BonusLists plans =
                MonthRules.of(Fixtures.FILES).bonuses().forIndividuals();

        Visitor.Answer page = stranger()
                .send(MockMvcRequestBuilders.get("/how-it-works")
                        .param("kind", "home")
                        .param("net", "500")
                        .param(
                                "plan",
                                plans.premium().get(0),
                                "",
                                plans.medium().get(0)));

        assertThat(page.text("#estimate")).startsWith("29 is the monthly score");
    }

    @Test
    void aWrongValueIsNamedAndKept() {
        Visitor.Answer page = stranger().get("/how-it-works?net=sok");

        assertThat(List.of(page.problems(), page.value("net"), page.text("#estimate")))
                .containsExactly("Enter a whole number from 0 to 999,999", "sok", "");
    }

    @Test
    void theRulesAreTheCataloguesAndTheExpiryIsTodays() {
        Visitor.Answer page = stranger().get("/how-it-works");

        assertThat(page.text("#levels td")).isEqualTo("360 1,890 225 600");
        assertThat(page.text("#rates td")).isEqualTo("10 5 5 4 16 9");
        assertThat(page.text("#lasts")).contains("December 2026", "31 January 2029");
    }
}
