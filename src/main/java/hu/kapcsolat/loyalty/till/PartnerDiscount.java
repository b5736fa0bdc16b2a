package hu.kapcsolat.loyalty.till;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.relational.core.mapping.Table;

/** What a partner gives to those who show the card, in its own words. The partner grants it, so no point changes hands. */
@Table("partner_discount")
public record PartnerDiscount(
        @Id String partnerId,
        @Nullable String goldHu,
        @Nullable String goldEn,
        @Nullable String platinumHu,
        @Nullable String platinumEn) {
    static final List<String> FIELDS = List.of("gold_hu", "gold_en", "platinum_hu", "platinum_en");

    /** Platinum gets what Gold does, unless it has a text of its own. */
    List<Phrase> inWords() {
        Optional<Phrase> platinum =
                phrase(platinumHu, platinumEn).map(text -> Phrase.of("format.labelled", Level.PLATINUM.label(), text));
        Optional<Phrase> gold = phrase(goldHu, goldEn)
                .map(text -> platinum.isEmpty() ? text : Phrase.of("format.labelled", Level.GOLD.label(), text));
        return Stream.concat(gold.stream(), platinum.stream()).toList();
    }

    private static Optional<Phrase> phrase(@Nullable String hungarian, @Nullable String english) {
        return Optional.ofNullable(hungarian == null ? english : hungarian)
                .map(any -> Phrase.bilingual(requireNonNullElse(english, any), any));
    }
}
