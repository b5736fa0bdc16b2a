package hu.kapcsolat.bundle.edition;

import static hu.kapcsolat.platform.catalogue.CatalogueReader.require;
import static hu.kapcsolat.platform.catalogue.CatalogueReader.requirePresent;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules that a line of editions shares. A contract can be in only one live bundle of a scheme.
 *
 * @param deducted whether the amounts come off before or after the multi-service percentage
 * @param tellsBySms whether its members' numbers are sent an SMS when it changes
 * @param restartsAfterTransfer whether the new holder of its contracts can order it again, in the edition that it had
 * @param installationGraceDays how long it may be pending; without it there is no limit
 * @param mobileGraceDays how long a mobile may be suspended for loss or debt. With it, any other suspension of the
 *     mobile ends the bundle at once; without it, none does.
 * @param technologies plans by the kind of line that carries them; a move from one list to another ends the bundle
 */
public record BundleScheme(
        String name,
        boolean needsRegistration,
        boolean onePerPerson,
        DeductionStage deducted,
        int noticeDays,
        boolean pausesWhileSuspended,
        boolean endsOnRestriction,
        boolean changesOnceAMonth,
        boolean anyMemberCancels,
        @Nullable Boolean tellsBySms,
        @Nullable Boolean restartsAfterTransfer,
        @Nullable Boolean mobileMayChangeOwner,
        @Nullable Integer installationGraceDays,
        @Nullable Integer mobileGraceDays,
        List<List<String>> technologies) {

    public enum DeductionStage {
        BEFORE,
        AFTER
    }

    public BundleScheme {
        requirePresent(name, "name");
        requirePresent(deducted, "deducted");
        technologies = requireNonNullElse(technologies, List.of());
        require(noticeDays >= 0, "notice-days cannot be negative");
    }
}
