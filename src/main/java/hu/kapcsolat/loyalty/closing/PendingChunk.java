package hu.kapcsolat.loyalty.closing;

import java.time.YearMonth;

record PendingChunk(YearMonth month, String firstId, String lastId) {}
