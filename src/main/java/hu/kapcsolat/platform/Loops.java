package hu.kapcsolat.platform;

import java.util.List;
import java.util.function.Predicate;

/** For questions that a close asks of every unit. On a list of one or two, a stream costs many times the answer. */
public final class Loops {
    private Loops() {}

    public static <T> boolean any(List<T> items, Predicate<T> test) {
        for (T item : items) {
            if (test.test(item)) {
                return true;
            }
        }
        return false;
    }
}
