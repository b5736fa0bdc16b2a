package hu.kapcsolat.customer.contract;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What only the service desk needs to know of a contract.
 * @param installDueOn the day by which it was to be installed, if that is known
 */
public record ContractDetails(
        ContractId id, LineSettings settings, @Nullable LocalDate installDueOn) {}
