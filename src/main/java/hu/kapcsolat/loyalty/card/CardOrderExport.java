package hu.kapcsolat.loyalty.card;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.platform.csv.NumberedExport;
import hu.kapcsolat.platform.csv.RowSink;
import hu.kapcsolat.platform.database.ExportSequencer;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/**
 * {@code export card-orders}: the plastic cards for the card maker. A joint card goes to the address declared for it,
 * and any other to its holder's.
 */
@Component
public class CardOrderExport extends NumberedExport {

    private final CardOrderRepository orders;
    private final CustomerRepository customers;
    private final RegistrationRepository registrations;

    CardOrderExport(
            ExportSequencer sequencer,
            CardOrderRepository orders,
            CustomerRepository customers,
            RegistrationRepository registrations) {
        super(
                sequencer,
                "card-orders",
                CardOrderRepository.TABLE,
                "sequence ordered_on due_on reason card_number card expires customer_id name address");
        this.orders = orders;
        this.customers = customers;
        this.registrations = registrations;
    }

    @Override
    public void write(RowSink rows, ExportSequencer.SequenceRange range) {
        write(rows, orders.find(range));
    }

    private void write(RowSink rows, List<CardOrder> page) {
        CustomerIds ids = page.stream().map(CardOrder::holderId).collect(toCustomerIds());
        Map<CustomerId, Customer> holders = customers.findAll(ids).stream().collect(toMap(Customer::id, identity()));
        Map<CustomerId, String> declared = registrations.cardAddresses(ids);
        for (CardOrder order : page) {
            Customer holder = requireNonNull(holders.get(order.holderId()));
            rows.row(
                    order.sequence(),
                    order.orderedOn(),
                    order.dueOn(),
                    order.reason(),
                    order.number() == null ? null : order.number().digits(),
                    order.type(),
                    Card.expiryCode(order.expires()),
                    holder.id(),
                    holder.name(),
                    holder.isErased() ? null : declared.getOrDefault(holder.id(), holder.address()));
        }
    }
}
