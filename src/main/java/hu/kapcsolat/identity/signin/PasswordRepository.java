package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.database.Upsertable;
import java.util.Optional;
import org.springframework.data.jdbc.repository.query.Modifying;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.repository.Repository;

interface PasswordRepository extends Repository<StoredPassword, CustomerId>, Upsertable<StoredPassword> {

    Optional<StoredPassword> findById(CustomerId customerId);

    @Modifying
    @Query("INSERT IGNORE INTO password (customer_id, hash) VALUES (:customerId, :hash)")
    boolean addIfAbsent(CustomerId customerId, String hash);
}
