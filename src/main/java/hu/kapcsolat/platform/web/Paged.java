package hu.kapcsolat.platform.web;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.text.Names;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.ServletRequestUtils;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * The part of a long list that the current request asks for.
 *
 * @param search what the list was narrowed by; null if it is too short to need a search
 * @param previous the address of the page before, if there is one
 */
public record Paged<T>(
        List<T> items,
        int number,
        int pages,
        @Nullable String search,
        @Nullable String previous,
        @Nullable String next) {
    private static final String PAGE = "page";
    private static final String SEARCH = "find";

    public static <T> Paged<T> of(List<T> all, int size) {
        return of(all, size, null);
    }

    /** A list of more than one page can also be searched, in the text that stands for each item. */
    public static <T> Paged<T> searchable(List<T> all, int size, Function<T, String> text) {
        if (all.size() <= size) {
            return of(all, size);
        }
        String search = requireNonNullElse(CurrentRequest.get().getParameter(SEARCH), "")
                .strip();
        String key = Names.key(search).replaceFirst("^06(?=\\d)", "36").replaceAll("[-/()]", "");
        return of(
                all.stream()
                        .filter(item -> key.isEmpty()
                                || Names.key(text.apply(item))
                                        .replaceAll("[-/()]", "")
                                        .contains(key))
                        .toList(),
                size,
                search);
    }

    public <R> Paged<R> map(Function<T, R> function) {
        return new Paged<>(items.stream().map(function).toList(), number, pages, search, previous, next);
    }

    private static <T> Paged<T> of(List<T> all, int size, @Nullable String search) {
        HttpServletRequest request = CurrentRequest.get();
        int pages = Math.max(1, (all.size() + size - 1) / size);
        int number = Math.max(1, Math.min(pages, ServletRequestUtils.getIntParameter(request, PAGE, 1)));
        IntFunction<String> address = other -> UriComponentsBuilder.fromUriString(CurrentRequest.page(request))
                .replaceQueryParam(PAGE, other)
                .build()
                .toUriString();
        return new Paged<>(
                all.subList((number - 1) * size, Math.min(all.size(), number * size)),
                number,
                pages,
                search,
                number > 1 ? address.apply(number - 1) : null,
                number < pages ? address.apply(number + 1) : null);
    }
}
