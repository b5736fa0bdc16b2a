package hu.kapcsolat.operations.sample;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** What differs between a plain sample and a realistic one. */
interface SampleShape {

    /** Returns the ID of the customer with this running number. */
    int customerId(int number);

    String contractId(int customerId, String serviceLetter);

    @Nullable
    String phoneNumber(String service);

    /** Returns how many people in a hundred have two IDs and a Magenta1. */
    int householdPercent();

    /** Whether those households can bring a level and points from an earlier system. */
    boolean householdsHaveLevels();

    void bill(YearMonth month, String contractId, int net, @Nullable Integer minutes);

    /** Writes what else happens to a contract over the months. */
    void addHistory(int customerId, String contractId);
}
