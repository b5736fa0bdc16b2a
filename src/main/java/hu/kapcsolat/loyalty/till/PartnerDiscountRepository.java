package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.platform.database.Upsertable;
import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.Repository;

public interface PartnerDiscountRepository extends Repository<PartnerDiscount, String>, Upsertable<PartnerDiscount> {
    List<PartnerDiscount> findAllByOrderByPartnerId();

    Optional<PartnerDiscount> findByPartnerId(String partnerId);
}
