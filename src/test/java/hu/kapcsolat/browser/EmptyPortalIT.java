package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import hu.kapcsolat.support.Jar;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** It comes first because it needs no archive of classes, for which all the others wait. */
@Order(1)
class EmptyPortalIT {

    @Test
    void serveOnAnEmptyDatabaseSaysWhatToDoAndHasNoDemo() {
        try (Jar.Running portal = Jar.packed()
                .with("KAPCSOLAT_DEMO", "true")
                .with("SERVER_ADDRESS", "")
                .start("serve")) {
            // A portal that listened on every address would answer on this second loopback address too.
            InetSocketAddress elsewhere = new InetSocketAddress(
                    "127.0.0.2", URI.create(portal.address()).getPort());
            assertThatIOException().isThrownBy(() -> {
                try (Socket probe = new Socket()) {
                    probe.connect(elsewhere, 2000);
                }
            });

            for (Device device : Device.chosen()) {
                try (Browser browser = new Browser(device, portal.address())) {
                    browser.open("/");
                    assertThat(browser.text("#no-customers"))
                            .contains(device.says("no customers yet", "nincsenek ügyfelek"));
                    assertThat(browser.text("body")).doesNotContain("java -jar", "@localhost");
                    assertThat(portal.err()).contains("Load some with \"import\"");
                    assertThat(browser.has("button[name=persona]")).isFalse();

                    browser.expectInConsole("status of 404");
                    browser.open("/demo/mailbox");
                    assertThat(browser.text("h1"))
                            .isEqualTo(device.says("We cannot find that page", "Nem találjuk ezt az oldalt"));
                }
            }
        }
    }
}
