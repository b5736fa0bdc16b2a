package hu.kapcsolat.platform;

import java.util.List;
import java.util.function.Predicate;

/**
 * Plain loops for code that runs millions of times. On a list of one or two items, a stream costs many times more than
 * the test itself.
 */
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
