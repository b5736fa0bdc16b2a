package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BundlesIT extends Journey {

    @Test
    void aChangeIsPreviewedThenAMobileIsNamedAndTheBundleCancelled() {
        site.signIn().as("ALL_IN");
        WhatIfPage whatIf = site.bundles().whatIf();
        assertThat(whatIf.preview()).contains(device.says("ends for good from 1 January 2027", "végleg megszűnik"));
        assertThat(whatIf.change("SUSPEND").preview()).doesNotContain(device.says("ends for good", "végleg megszűnik"));
        assertThat(whatIf.change("MOVE").plan("IPTV Családi+HD").preview()).contains("IPTV Családi+HD");

        assertThat(site.bundles().choose("PRIMARY").confirm()).contains("0130");
        assertThat(site.bundles().choose("CANCEL").confirm()).contains(device.says("has been cancelled", "felmondták"));
        assertThat(site.bundles().state()).isEqualTo(device.says("Ended", "Megszűnt"));
    }

    @Test
    void aNumberIsInvitedAndAccepted() {
        site.signIn().as("FAMILY");
        assertThat(site.bundles().invite("06 30 000 0113").confirm()).contains("+36 30 000 0113");

        site.signOut().as("PREPAID");
        assertThat(site.bundles().answerInvitation().confirm()).contains(device.says("has joined", "csatlakozott"));

        site.bundles();
        assertThat(browser.text(".way.refused")).contains(device.says("once a month", "havonta egyszer"));
    }

    @Test
    void aNumberIsRemoved() {
        site.signIn().as("PALETTA");

        assertThat(site.bundles().choose("REMOVE").confirm()).contains(device.says("has left", "kikerült"));
    }
}
