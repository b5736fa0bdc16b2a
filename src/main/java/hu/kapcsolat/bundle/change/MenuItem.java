package hu.kapcsolat.bundle.change;

import hu.kapcsolat.platform.i18n.Phrase;
import org.jspecify.annotations.Nullable;

/** A change to a bundle. One that would be refused has the reason, and leads nowhere. */
public record MenuItem(
        Phrase label, String address, @Nullable Phrase objection) {}
