package hu.kapcsolat.loyalty.redemption;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.relational.core.mapping.Column;
import org.springframework.data.relational.core.mapping.Table;

/** Something that the operator sells for points. */
@Table("reward_offer")
record RewardOffer(
        @Id @Column("offer_id") String id,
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
                ? Phrase.of("format.from", Points.inWords(points), firstDay)
                : Phrase.of("format.between", Points.inWords(points), firstDay, lastDay);
    }

    Purchase purchase() {
        return new Purchase(RedemptionType.OFFER, points, name(), id, null);
    }
}
