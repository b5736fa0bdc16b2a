package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.customer.directory.CustomerId;
import java.time.YearMonth;

record PendingChunk(YearMonth month, CustomerId firstId, CustomerId lastId) {
    boolean has(CustomerId id) {
        return id.compareTo(firstId) >= 0 && id.compareTo(lastId) <= 0;
    }
}
