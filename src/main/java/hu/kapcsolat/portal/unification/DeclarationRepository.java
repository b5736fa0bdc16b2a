package hu.kapcsolat.portal.unification;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.CrudRepository;

interface DeclarationRepository extends CrudRepository<Declaration, Long> {
    Optional<Declaration> findByReferenceAndCustomerIdIn(String reference, Collection<String> customerIds);

    List<Declaration> findByCustomerIdInOrderByIdDesc(Collection<String> customerIds);
}
