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

    Optional<StaffAccount> findBySubject(String subject);

    @Modifying
    @Query("UPDATE staff SET name = :name, role = :role WHERE login = :login")
    void setNameAndRole(String login, String name, String role);

    /** Only this column is written, so that a password change cannot undo a simultaneous disabling. */
    @Modifying
    @Query("UPDATE staff SET hash = :hash WHERE login = :login")
    void setHash(String login, String hash);

    @Modifying
    @Query("UPDATE staff SET disabled = :disabled WHERE login = :login")
    void setDisabled(String login, boolean disabled);
}
