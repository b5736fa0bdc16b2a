package hu.kapcsolat.bundle.watch;

import hu.kapcsolat.bundle.eligibility.BundleState;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state is null until the bundle has been looked at once. */
record BundleWatch(
        String bundleId,
        String customerId,
        @Nullable BundleState state,
        List<String> contractIds,
        @Nullable LocalDate lookOn) {}
