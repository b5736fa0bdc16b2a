package hu.kapcsolat.loyalty.redemption;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Something that the operator sells for points. */
record RewardOffer(
        String id,
        String nameHu,
        @Nullable String nameEn,
        long points,
        LocalDate firstDay,
        @Nullable LocalDate lastDay) {
    public Phrase name() {
        return Phrase.bilingual(requireNonNullElse(nameEn, nameHu), nameHu);
    }

    public Phrase summary() {
        return lastDay == null
                ? Phrase.of("format.from", Phrase.points(points), firstDay)
                : Phrase.of("format.between", Phrase.points(points), firstDay, lastDay);
    }

    Purchase purchase() {
        return new Purchase(RedemptionType.OFFER, points, name(), id, null);
    }
}
