package hu.kapcsolat.support;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** How long a test waits. The limit is there to end a hang, so it leaves room for a slow machine that is busy. */
public final class Patience implements LauncherSessionListener {
    public static final Duration LIMIT = Duration.ofMinutes(10);

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        Awaitility.setDefaultTimeout(LIMIT);
    }
}
