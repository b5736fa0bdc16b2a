package hu.kapcsolat.loyalty.repair;

import static java.util.Comparator.comparingLong;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a repair did, or would do.
 *
 * @param losers the accounts that it took points or a level from
 * @param largestLosers the few that lost the most points, largest first
 */
public record RepairSummary(
        long customers,
        long accounts,
        long changed,
        long points,
        long losers,
        long pointsLost,
        List<Loser> largestLosers) {

    static final RepairSummary NOTHING = new RepairSummary(0, 0, 0, 0, 0, 0, List.of());
    private static final int LOSERS_NAMED = 10;

    public record Loser(long points, List<Phrase> lines) {}

    static RepairSummary of(CustomerIds ids, List<AccountDifference> accounts) {
        List<AccountDifference> changed =
                accounts.stream().filter(one -> !one.isEmpty()).toList();
        List<Loser> losers = changed.stream()
                .filter(AccountDifference::isLoss)
                .map(one -> new Loser(one.points(), one.outline()))
                .toList();
        return new RepairSummary(
                ids.size(),
                accounts.size(),
                changed.size(),
                changed.stream().mapToLong(AccountDifference::points).sum(),
                losers.size(),
                losers.stream().mapToLong(loser -> Math.max(0, -loser.points())).sum(),
                largest(losers.stream()));
    }

    RepairSummary plus(RepairSummary other) {
        return new RepairSummary(
                customers + other.customers,
                accounts + other.accounts,
                changed + other.changed,
                points + other.points,
                losers + other.losers,
                pointsLost + other.pointsLost,
                largest(Stream.concat(largestLosers.stream(), other.largestLosers.stream())));
    }

    private static List<Loser> largest(Stream<Loser> losers) {
        return losers.sorted(comparingLong(Loser::points)).limit(LOSERS_NAMED).toList();
    }
}
