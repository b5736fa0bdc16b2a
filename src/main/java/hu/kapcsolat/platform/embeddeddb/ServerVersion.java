package hu.kapcsolat.platform.embeddeddb;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A release series of MariaDB, such as 11.4. A server opens the files of its own series and of earlier ones. */
record ServerVersion(int major, int minor) {

    private static final Pattern FORM = Pattern.compile("(?:^|Ver )(\\d{1,3})\\.(\\d{1,3})");

    /** Reads what {@code mariadbd --version} or {@link #toString} gives. */
    static Optional<ServerVersion> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.find()
                ? Optional.of(new ServerVersion(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))))
                : Optional.empty();
    }

    boolean isBefore(ServerVersion other) {
        return major < other.major || (major == other.major && minor < other.minor);
    }

    @Override
    public String toString() {
        return major + "." + minor;
    }
}
