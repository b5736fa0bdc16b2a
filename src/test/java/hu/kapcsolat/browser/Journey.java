package hu.kapcsolat.browser;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.ResourceLocksProvider;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** A journey through the packaged demo, taken on each chosen device. */
@ParameterizedClass
@MethodSource("hu.kapcsolat.browser.Device#chosen")
@ResourceLock(providers = Journey.ChosenDemos.class)
abstract class Journey {
    @org.junit.jupiter.params.Parameter
    Device device;

    Browser browser;
    Site site;

    static final class ChosenDemos implements ResourceLocksProvider {
        @Override
        public Set<Lock> provideForClass(Class<?> journey) {
            return Device.chosen().stream().map(each -> new Lock(each.name())).collect(toSet());
        }
    }

    @BeforeEach
    void openBrowser() {
        browser = new Browser(device, device.demo().address());
        site = new Site(browser);
    }

    @AfterEach
    void closeBrowser() {
        browser.close();
        assertThat(device.demo().err())
                .as("the portal's log")
                .doesNotContain("ERROR")
                .doesNotContainPattern("\\d{16}");
    }
}
