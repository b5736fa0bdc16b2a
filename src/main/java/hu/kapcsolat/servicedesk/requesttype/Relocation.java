package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.Fee;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.ServiceFees;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A request to move a service to another address (8.9). */
@Component
@Order(6)
class Relocation extends AbstractPaidChange {
    static final String CODE = "relocation";
    private static final int DAYS = 30;
    private static final int DAYS_TO_DEFER = 15;
    private static final int QUARTERS_OFFERED = 8;

    Relocation(ServiceFees fees) {
        super(fees, Fee.RELOCATION, DAYS, Transfer.CODE);
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return subscription.inForce() && subscription.contract().service().isHome();
    }

    @Override
    public Form form(Subscription subscription) {
        return Form.of(
                Field.text("new_address", Customer.LONGEST_ADDRESS),
                Field.textarea("message").optional());
    }

    @Override
    Optional<Phrase> obstacle(Subscription subscription) {
        return subscription.contract().holds().stream()
                .filter(hold -> hold.type() == HoldType.RESTRICTED && hold.covers(subscription.today()))
                .findAny()
                .map(hold -> Phrase.of("relocation.error.restricted"));
    }

    /** Where it cannot be done in time, staff have 15 days to name the quarter in which it will be. That quarter's end is then the deadline. */
    @Override
    public Optional<RequestType.Extension> extension(Subscription subscription, ServiceRequest request) {
        if (subscription.today().isAfter(request.filedOn().plusDays(DAYS_TO_DEFER))) {
            return Optional.empty();
        }
        YearMonth month = YearMonth.from(request.filedOn().plusDays(DAYS + 1L));
        YearMonth firstEnd = month.withMonth(month.get(IsoFields.QUARTER_OF_YEAR) * 3);
        List<Field.Option> quarters = Stream.iterate(firstEnd, end -> end.plusMonths(3))
                .limit(QUARTERS_OFFERED)
                .map(end -> new Field.Option(
                        end.atEndOfMonth().toString(),
                        Phrase.of("relocation.quarter", Integer.toString(end.getYear()), end.getMonthValue() / 3)))
                .toList();
        return Optional.of(RequestType.Extension.toDay(Field.radio("quarter", quarters)));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        boolean deferred = request.deadline().day().isAfter(request.filedOn().plusDays(DAYS));
        return Stream.concat(
                        super.notes(subscription, request).stream(),
                        deferred ? Stream.of(Phrase.of("relocation.deferred")) : Stream.empty())
                .toList();
    }
}
