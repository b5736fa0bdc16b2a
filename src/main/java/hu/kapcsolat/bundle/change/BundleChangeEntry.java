package hu.kapcsolat.bundle.change;

import hu.kapcsolat.bundle.eligibility.BundleMember;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.pricing.BundleStep;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A {@link BundleStep} as billing is told of it. The sponsor is the member that pays for another. */
record BundleChangeEntry(
        String bundleId,
        CustomerId holderId,
        String offer,
        BundleStep.Kind action,
        LocalDate effectiveOn,
        @Nullable ContractId contractId,
        @Nullable ContractId sponsorId) {
    static BundleChangeEntry of(BundleOrder order, BundleStep step) {
        BundleMember member = step.member();
        ContractId contractId = member == null ? null : member.contract().id();
        return new BundleChangeEntry(
                order.id(),
                order.customerId(),
                order.offer(),
                step.kind(),
                step.day(),
                contractId,
                member == null || member.payerId().equals(contractId) ? null : member.payerId());
    }
}
