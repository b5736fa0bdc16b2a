package hu.kapcsolat.bundle.change;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.relational.core.mapping.Table;

/** An invitation to a number to join a calling group, open through {@code lastDay}. */
@Table("group_invitation")
record Invitation(@Id @Nullable Long id, String bundleId, String phoneNumber, ContractId sponsorId, LocalDate lastDay) {
    static final int DAYS = 14;

    /** It went to whoever had the number then, so a later contract with that number cannot use it. */
    boolean isFor(Contract contract) {
        return phoneNumber.equals(contract.phoneNumber()) && contract.begunBy(lastDay.minusDays(DAYS));
    }
}
