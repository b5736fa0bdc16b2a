package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.NotFoundException;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
public class RequestTypeRegistry {
    private final List<RequestType> all;

    RequestTypeRegistry(List<RequestType> all) {
        this.all = all;
    }

    public List<RequestType> offeredFor(Subscription subscription) {
        return all.stream().filter(type -> type.isOfferedFor(subscription)).toList();
    }

    public RequestType get(String code) {
        return all.stream().filter(type -> type.code().equals(code)).findFirst().orElseThrow(NotFoundException::new);
    }
}
