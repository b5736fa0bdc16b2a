package hu.kapcsolat.customer.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A net bill of 5,000 Ft scores a young SIM 100. */
class FurtherBillsTest extends ServiceDeskTest {
    @BeforeEach
    void annaHasAnOctoberBill() {
        startWith(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 0)
                .add("charges", "2026-10,m,5000,,6350,SZ-1", "2026-11,m,0"));
    }

    @Test
    void furtherBillsAndCreditNotesAddToTheMonthsScore() {
        load(new Feeds().add("invoices", "SZ-2,m,2026-10,1300,10", "SZ-3,m,2026-10,-300"));

        close("2026-10");

        assertThat(balance(ANNA, "m")).isEqualTo(125);
    }

    @Test
    void oneThatComesLateMovesOrGoesIsACorrection() {
        close("2026-10");
        load(new Feeds().add("invoices", "SZ-2,m,2026-10,1000", "SZ-3,m,2026-10,2000"));
        close("2026-11");
        assertThat(balance(ANNA, "m")).isEqualTo(160);

        load(new Feeds().add("invoices", "sz-2,m,2026-11,1000").add("charges", "2026-12,m,0"));
        remove(new Feeds().add("invoices", "SZ-3,m"));
        clock.setDay("2027-01-10");
        close("2026-12");

        assertThat(member(ANNA, "m")).endsWith(",120,2028-11-30,100");
    }

    @Test
    void aBillCannotBeInBothFeeds() {
        assertThatThrownBy(() -> load(new Feeds().add("invoices", "sz-1,m,2026-10,5000")))
                .hasMessageContaining("sz-1 is in charges already");

        load(new Feeds().add("invoices", "SZ-2,m,2026-11,500"));
        assertThatThrownBy(() -> load(new Feeds().add("charges", "2026-11,m,500,,,SZ-2")))
                .hasMessageContaining("SZ-2 is in invoices already");
    }

    @Test
    void oneCanBeDisputedUpToItsOwnAmountAndThenStays() {
        load(new Feeds().add("invoices", "SZ-2,m,2026-10,1000,,1270", "SZ-3,m,2026-10,-100,,-127"));

        assertThat(review("m/dispute", dispute("#SZ-2", 1271)).problems()).contains("1,270");
        String reference = file("m/dispute", dispute("#SZ-2", 1270));
        file("m/dispute", dispute("#SZ-3", 500));
        take(reference, "resolve", "upheld", "1270", "text", "Jogos.");

        assertThat(payouts()).isEqualTo("credit 1270");
        assertThatThrownBy(() -> remove(new Feeds().add("invoices", "SZ-2,m")))
                .hasMessageContaining("the request " + reference + " disputes this bill");
    }

    private static String[] dispute(String bill, int amount) {
        return new String[] {
            "invoice",
            bill,
            "item",
            "Díj",
            "amount",
            Integer.toString(amount),
            "description",
            "Téves.",
            "settlement",
            "credit"
        };
    }
}
