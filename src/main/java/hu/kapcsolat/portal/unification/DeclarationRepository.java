package hu.kapcsolat.portal.unification;

import hu.kapcsolat.customer.directory.CustomerId;
import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.CrudRepository;

interface DeclarationRepository extends CrudRepository<Declaration, Long> {
    Optional<Declaration> findByReferenceAndCustomerIdIn(String reference, List<CustomerId> customerIds);

    List<Declaration> findByCustomerIdInOrderByIdDesc(List<CustomerId> customerIds);
}
