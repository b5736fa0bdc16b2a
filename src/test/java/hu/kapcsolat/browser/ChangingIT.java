package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChangingIT extends Journey {

    @Test
    void aPinIsChangedForgottenAndReset() {
        site.signIn().as("DEBT");
        CardsPage cards = site.cards();
        String defaultPin = cards.defaultPin();
        String pin = defaultPin.equals("740") ? "741" : "740";

        cards.choosePin("29471", pin);
        assertThat(site.confirmation()).contains(cards.number().substring(12));
        cards.changePin(defaultPin, pin);
        assertThat(site.problems()).contains(device.says("not this card’s PIN", "nem a kártya jelszava"));
        browser.waitUntil(() -> "problems".equals(browser.focusedId()));
        cards.resetPinInstead("29471", pin);

        assertThat(browser.path()).isEqualTo("/cards");
        assertThat(site.mailbox().subjects())
                .contains(device.says("Your card’s PIN was changed", "Megváltozott a kártyajelszava"));
    }

    @Test
    void twoIdsAreUnifiedAndTheirMagenta1Starts() {
        long mobile = site.signIn().as("PAIR_MOBILE").balance();
        long home = site.signOut().as("PAIR_HOME").balance();
        BundlesPage bundles = site.bundles();
        assertThat(bundles.unmet()).contains(device.says("not registered together", "Nincsenek együtt regisztrálva"));

        UnifyPage unify = bundles.register().prove("100-200-403", "46028");
        assertThat(unify.jointBalance()).isEqualTo(home + mobile);
        assertThat(unify.effect()).contains("Magenta1", device.says("Gold card", "Aranykártya"));
        unify.confirm();
        assertThat(site.problems()).contains(device.says("Tick the declaration", "fogadja el a nyilatkozatot"));
        unify.tickDeclaration().confirm();

        String reference = site.reference();
        browser.driver().navigate().refresh();
        assertThat(site.reference()).isEqualTo(reference).startsWith("U-");
        assertThat(browser.text("main"))
                .as("the stand-in date")
                .contains(device.says("10 December 2026, ", "2026. december 10."));
        assertThat(site.overview().balance()).isEqualTo(home + mobile);
        assertThat(site.bundles().state()).isEqualTo(device.says("Active", "Aktív"));
    }
}
