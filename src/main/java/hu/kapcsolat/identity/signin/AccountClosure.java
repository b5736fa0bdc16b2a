package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.contract.Contract;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;

/** When a former customer can no longer sign in. */
public final class AccountClosure {

    /** A last bill can be disputed for a year after it falls due, so the portal stays open that long. */
    public static final Period OPEN_FOR = Period.ofMonths(14);

    private AccountClosure() {}

    /** The contracts are those of the whole household. */
    static boolean isClosed(List<Contract> contracts, LocalDate today) {
        LocalDate longAgo = today.minus(OPEN_FOR);
        return !contracts.isEmpty() && contracts.stream().allMatch(contract -> contract.endedBy(longAgo));
    }
}
