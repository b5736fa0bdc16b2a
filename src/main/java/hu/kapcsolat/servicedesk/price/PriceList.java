package hu.kapcsolat.servicedesk.price;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.directory.Customer;
import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
public class PriceList {
    private final PriceRepository prices;
    private final PlanNames names;

    PriceList(PriceRepository prices, PlanNames names) {
        this.prices = prices;
        this.names = names;
    }

    /**
     * Returns the plans that the contract could move to on the day, cheapest first. Its present plan is not among them.
     */
    public List<PlanPrice> alternativesTo(Contract contract, Customer holder, LocalDate day) {
        List<String> present = contract.planOn(day).map(Plan::name).stream().toList();
        return prices.findOn(day, contract.service(), holder.type()).stream()
                .filter(price -> !names.listed(price.plan(), present))
                .toList();
    }
}
