package hu.kapcsolat.bundle.watch;

import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.customer.contract.ContractId;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a bundle's members were last told, and the day to check it again. The state is null until the first check. */
record BundleWatch(
        String bundleId,

        @Nullable BundleState state,
        List<ContractId> contractIds,
        @Nullable LocalDate lookOn) {}
