package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.database.Upsertable;
import java.util.Optional;
import org.springframework.data.repository.Repository;

interface PasswordRepository extends Repository<StoredPassword, CustomerId>, Upsertable<StoredPassword> {

    Optional<StoredPassword> findById(CustomerId customerId);
}
