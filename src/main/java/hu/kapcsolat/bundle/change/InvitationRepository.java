package hu.kapcsolat.bundle.change;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.CrudRepository;

interface InvitationRepository extends CrudRepository<Invitation, Long> {
    List<Invitation> findByBundleIdAndLastDayGreaterThanEqual(String bundleId, LocalDate day);

    Optional<Invitation> findByBundleIdAndPhoneNumber(String bundleId, String phoneNumber);
}
