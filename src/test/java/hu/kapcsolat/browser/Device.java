package hu.kapcsolat.browser;

import hu.kapcsolat.support.Jar;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The ways that each journey is taken. Each has a demo of its own, so a journey meets its customer untouched. A test
 * class that uses a demo takes the {@code ResourceLock} that has the device's name.
 */
enum Device {
    PHONE_IN_HUNGARIAN(320, 700, "hu", true),
    DARK_DESKTOP_IN_ENGLISH(1280, 800, "en", true),
    PHONE_WITHOUT_JAVASCRIPT(390, 780, "en", false);

    private static final Map<Device, Jar.Running> DEMOS = new ConcurrentHashMap<>();

    final int width;
    final int height;
    final String language;
    final boolean scripted;

    Device(int width, int height, String language, boolean scripted) {
        this.width = width;
        this.height = height;
        this.language = language;
        this.scripted = scripted;
    }

    /** {@code bin/test --all} takes each journey on every device, and {@code bin/test} on the smallest phone. */
    static List<Device> chosen() {
        return Boolean.getBoolean("all-devices") ? List.of(values()) : List.of(PHONE_IN_HUNGARIAN);
    }

    /** The desktop has no mouse. */
    boolean byKeyboard() {
        return this == DARK_DESKTOP_IN_ENGLISH;
    }

    Jar.Running demo() {
        return DEMOS.computeIfAbsent(this, device -> new Jar().demo());
    }

    /** The expected text in this device's language. */
    String says(String english, String hungarian) {
        return language.equals("hu") ? hungarian : english;
    }
}
