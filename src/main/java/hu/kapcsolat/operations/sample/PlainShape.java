package hu.kapcsolat.operations.sample;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** A sample that is easy to read, with consecutive IDs and only the columns that the programme needs. */
record PlainShape(FeedFolderWriter feeds) implements SampleShape {

    private static final int FIRST_ID = 200_000_000;

    @Override
    public int customerId(int number) {
        return FIRST_ID + number;
    }

    @Override
    public String contractId(int customerId, String serviceLetter) {
        return "C" + customerId + serviceLetter;
    }

    @Override
    public @Nullable String phoneNumber(String service) {
        return null;
    }

    @Override
    public int householdPercent() {
        return 6;
    }

    @Override
    public boolean householdsHaveLevels() {
        return false;
    }

    @Override
    public void bill(YearMonth month, String contractId, int net, @Nullable Integer minutes) {
        feeds.charge(month, contractId, net, minutes);
    }

    @Override
    public void addHistory(int customerId, String contractId) {}
}
