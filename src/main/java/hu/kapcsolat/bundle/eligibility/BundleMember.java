package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import java.math.BigDecimal;

/**
 * A contract in the bundle.
 *
 * @param amount what comes off the contract's monthly fee
 * @param payerId in a calling group, the contract that is billed for this number
 */
public record BundleMember(Contract contract, BigDecimal amount, ContractId payerId) {}
