package hu.kapcsolat.request;

import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
public class Kinds {
    private final List<Kind> all;

    Kinds(List<Kind> all) {
        this.all = all;
    }

    public List<Kind> offeredFor(Subscription subscription) {
        return all.stream().filter(kind -> kind.isOfferedFor(subscription)).toList();
    }

    public Kind named(String code) {
        return all.stream().filter(kind -> kind.code().equals(code)).findFirst().orElseThrow(Pages::notFound);
    }
}
