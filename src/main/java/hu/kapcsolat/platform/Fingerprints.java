package hu.kapcsolat.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.commons.codec.digest.MurmurHash3;

/** A set of texts that takes eight bytes for each, so that a large file's keys fit in memory. */
public final class Fingerprints {
    private final long[] sorted;

    public Fingerprints(LongStream fingerprints) {
        this.sorted = fingerprints.sorted().toArray();
    }

    public static long of(String text) {
        return MurmurHash3.hash128x64(text.getBytes(UTF_8))[0];
    }

    public boolean contains(String text) {
        return has(of(text));
    }

    public int size() {
        return sorted.length;
    }

    /** Counts those of these that the other has too. */
    public long countIn(Fingerprints other) {
        return Arrays.stream(sorted).filter(other::has).count();
    }

    private boolean has(long fingerprint) {
        return Arrays.binarySearch(sorted, fingerprint) >= 0;
    }
}
