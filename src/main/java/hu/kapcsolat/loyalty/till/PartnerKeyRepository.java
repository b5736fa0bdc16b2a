package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.platform.database.Upsertable;
import java.util.List;
import org.springframework.data.repository.CrudRepository;

interface PartnerKeyRepository extends CrudRepository<PartnerKey, String>, Upsertable<PartnerKey> {

    List<PartnerKey> findByRevokedAtIsNullOrderByIssuedAt();
}
