package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.customer.directory.CustomerId;
import java.time.YearMonth;

record PendingChunk(YearMonth month, CustomerId firstId, CustomerId lastId) {}
