package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
public class RequestTypeRegistry {
    private final List<RequestType> all;

    RequestTypeRegistry(List<RequestType> all) {
        this.all = all;
    }

    public List<RequestType> offeredFor(Subscription subscription) {
        return all.stream().filter(kind -> kind.isOfferedFor(subscription)).toList();
    }

    public RequestType named(String code) {
        return all.stream().filter(kind -> kind.code().equals(code)).findFirst().orElseThrow(Pages::notFound);
    }
}
