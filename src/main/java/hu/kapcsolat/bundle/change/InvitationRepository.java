package hu.kapcsolat.bundle.change;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.repository.CrudRepository;

interface InvitationRepository extends CrudRepository<Invitation, Long> {
    List<Invitation> findByBundleIdAndLastDayGreaterThanEqual(String bundleId, LocalDate day);

    /** The overview runs this, and a derived query would have its SQL built afresh for every visit. */
    @Query("SELECT * FROM group_invitation WHERE phone_number IN (:phoneNumbers) AND last_day >= :day")
    List<Invitation> findOpenTo(Collection<String> phoneNumbers, LocalDate day);

    Optional<Invitation> findByBundleIdAndPhoneNumber(String bundleId, String phoneNumber);
}
