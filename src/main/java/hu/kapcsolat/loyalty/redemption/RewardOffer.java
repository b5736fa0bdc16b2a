package hu.kapcsolat.loyalty.redemption;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.relational.core.mapping.Column;
import org.springframework.data.relational.core.mapping.Table;

/**
 * Something that the operator sells for points.
 *
 * @param picture the name of an uploaded picture
 * @param stock how many can be sold in all, those sold already included
 * @param service the kind of contract that it is for, if any
 */
@Table("reward_offer")
public record RewardOffer(
        @Id @Column("offer_id") String id,
        String nameHu,
        @Nullable String nameEn,
        long points,
        LocalDate firstDay,
        @Nullable LocalDate lastDay,
        @Nullable String descriptionHu,
        @Nullable String descriptionEn,
        @Nullable String picture,
        @Nullable String lowestLevel,
        @Nullable Integer stock,
        @Nullable Integer perAccount,
        @Nullable String service,
        @Nullable String delivery) {

    public static final int LONGEST_PICTURE_NAME = 120;

    PortalChange asChange() {
        return PortalChange.to("reward_offer", null, id)
                .set("name_hu", nameHu)
                .set("name_en", nameEn)
                .set("points", points)
                .set("first_day", firstDay)
                .set("last_day", lastDay)
                .set("description_hu", descriptionHu)
                .set("description_en", descriptionEn)
                .set("picture", picture)
                .set("lowest_level", lowestLevel)
                .set("stock", stock)
                .set("per_account", perAccount)
                .set("service", service)
                .set("delivery", delivery);
    }

    public @Nullable Phrase description() {
        String hungarian = descriptionHu == null ? descriptionEn : descriptionHu;
        return hungarian == null ? null : Phrase.bilingual(requireNonNullElse(descriptionEn, hungarian), hungarian);
    }

    /** Every card is at least Gold. */
    public Level level() {
        return lowestLevel == null ? Level.GOLD : Level.valueOf(lowestLevel.toUpperCase(Locale.ROOT));
    }

    public Phrase name() {
        return Phrase.bilingual(requireNonNullElse(nameEn, nameHu), nameHu);
    }

    public Phrase summary() {
        return lastDay == null
                ? Phrase.of("format.from", Points.inWords(points), firstDay)
                : Phrase.of("format.between", Points.inWords(points), firstDay, lastDay);
    }

    public String slug() {
        return Names.slug(id);
    }

    public boolean hasCodes() {
        return Names.code(Delivery.CODE).equals(delivery);
    }

    public boolean isPosted() {
        return Names.code(Delivery.POST).equals(delivery);
    }

    Purchase purchase() {
        return new Purchase(RedemptionType.OFFER, points, name(), id, null);
    }

    @Nullable
    ServiceType serviceType() {
        return service == null ? null : ServiceType.valueOf(service.toUpperCase(Locale.ROOT));
    }

    /** Returns the household's contracts that it can be bought for. */
    List<Contract> contractsIn(Standing household) {
        return household.portfolio().contracts().stream()
                .filter(contract -> contract.service() == serviceType() && contract.inForceOn(household.today()))
                .toList();
    }
}
