package hu.kapcsolat.loyalty.adjustment;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.database.Upsertable;
import java.util.Collection;
import java.util.List;
import org.springframework.data.repository.Repository;

public interface AdjustmentRepository extends Repository<Adjustment, String>, Upsertable<Adjustment> {

    List<Adjustment> findByCustomerIdIn(Collection<CustomerId> customerIds);
}
