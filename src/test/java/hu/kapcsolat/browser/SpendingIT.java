package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SpendingIT extends Journey {

    @Test
    void pointsAreSpentOnceEvenOnADoubleSubmitAStandingOrderIsPlacedAndALostCardIsReplaced() {
        long before = site.signIn().as("ALL_IN").balance();
        String oldNumber = site.cards().number();
        String pin = oldNumber.endsWith("740") ? "741" : "740";

        RewardsPage rewards = site.overview().rewards().billCredit("500");
        assertThat(rewards.lots()).contains(device.says("31 December 2026", "2026. december 31"));
        assertThat(rewards.choosePin("85309", pin).confirm(pin))
                .contains(device.says("500 points on a bill credit", "500 pontot"));

        rewards = site.overview().rewards().firstOffer().forLastContract();
        assertThat(device.scripted ? rewards.confirmTwice(pin) : rewards.confirm(pin))
                .contains("1 GB");
        assertThat(site.overview().balance()).isEqualTo(before - 500 - 900);

        rewards = site.overview().rewards().placeStandingOrder(pin);
        assertThat(site.confirmation()).contains(device.says("will become a bill credit", "számlajóváírásra váltjuk"));
        rewards.stopStandingOrder();
        assertThat(site.confirmation()).contains(device.says("is stopped", "leállítottuk"));

        assertThat(site.cards().ask("block").confirm()).contains(oldNumber.substring(12));
        site.cards().ask("replace").confirm();
        assertThat(site.cards().number()).hasSize(16).isNotEqualTo(oldNumber);
    }
}
