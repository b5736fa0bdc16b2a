package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.platform.NotFoundException;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

@Component
public class RequestTypeRegistry {
    private final List<RequestType> all;

    RequestTypeRegistry(List<RequestType> all, Offering offering) {
        offering.check(all.stream().map(RequestType::code).toList());
        this.all = all;
    }

    public List<RequestType> offeredFor(Subscription subscription) {
        return all.stream().filter(subscription::offers).toList();
    }

    public RequestType get(String code) {
        return find(code).orElseThrow(NotFoundException::new);
    }

    /** A change that was only recorded, such as one of contact details, has no type. */
    Optional<RequestType> find(String code) {
        return all.stream().filter(type -> type.code().equals(code)).findFirst();
    }

    List<RequestType> all() {
        return all;
    }
}
