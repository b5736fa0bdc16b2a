package hu.kapcsolat.loyalty.closing;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.repair.PointSharingFinder;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/**
 * Decides which customers a chunk closes, and locks them. Those who share points are closed together, by the chunk
 * that has their lowest ID. With scattered IDs any two chunks share some, and would otherwise wait for each other.
 */
@Component
class ChunkLocker {
    private final CustomerRepository customers;
    private final PointSharingFinder sharers;
    private final ScoreRepository scores;
    private final PendingChunkRepository pending;

    ChunkLocker(
            CustomerRepository customers,
            PointSharingFinder sharers,
            ScoreRepository scores,
            PendingChunkRepository pending) {
        this.customers = customers;
        this.sharers = sharers;
        this.scores = scores;
        this.pending = pending;
    }

    CustomerIds lock(CustomerIds chunk, YearMonth month) {
        // Scores commit with all the other steps, so whoever has one was closed with an earlier chunk's customer.
        CustomerIds scored =
                scores.scoredIn(chunk, month).stream().map(UnitId::customerId).collect(toCustomerIds());
        return customers.lockWidened(chunk.minus(scored), ids -> {
            CustomerIds reached = sharers.widen(ids);
            return reached.minus(leftToEarlierChunks(reached, chunk.first(), month));
        });
    }

    /**
     * A chunk that is still pending will close all who are unified with its customers by now. One that has finished may
     * have done so before they were unified, so nobody is left to it.
     */
    private CustomerIds leftToEarlierChunks(CustomerIds reached, CustomerId first, YearMonth month) {
        List<PendingChunk> unfinished = pending.of(month);
        Map<Boolean, CustomerIds> earlier = reached.stream()
                .filter(id -> id.compareTo(first) < 0)
                .collect(Collectors.partitioningBy(
                        id -> unfinished.stream().anyMatch(chunk -> chunk.has(id)), toCustomerIds()));
        CustomerIds awaited = sharers.widen(requireNonNull(earlier.get(true)));
        return awaited.isEmpty() ? awaited : awaited.minus(sharers.widen(requireNonNull(earlier.get(false))));
    }
}
