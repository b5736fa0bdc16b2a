package hu.kapcsolat.identity.staff;

import hu.kapcsolat.platform.database.Upsertable;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jdbc.repository.query.Modifying;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.repository.Repository;

interface StaffAccountRepository extends Repository<StaffAccount, String>, Upsertable<StaffAccount> {

    List<StaffAccount> findAllByOrderByLogin();

    Optional<StaffAccount> findByLoginAndDisabledFalse(String login);

    /** Only this column is written, so that a password change cannot undo a simultaneous disabling. */
    @Modifying
    @Query("UPDATE staff SET hash = :hash WHERE login = :login")
    void setHash(String login, String hash);

    @Modifying
    @Query("UPDATE staff SET disabled = TRUE WHERE login = :login")
    void disable(String login);
}
