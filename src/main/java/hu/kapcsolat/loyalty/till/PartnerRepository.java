package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.platform.database.Upsertable;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.repository.Repository;

interface PartnerRepository extends Repository<Partner, String>, Upsertable<Partner> {

    List<Partner> findAllByOrderById();

    @Query(
            "SELECT partner.* FROM partner_key JOIN partner USING (partner_id) WHERE hash = :hash AND revoked_at IS NULL")
    Optional<Partner> findByLiveKey(String hash);
}
