package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/**
 * One-click unsubscribe (RFC 8058). Opening the link changes nothing, because mail scanners open links; a POST needs no
 * cookie and is not redirected.
 */
@Controller
@RequestMapping("/unsubscribe/{token}")
class UnsubscribeController {
    private final UnsubscribeTokens tokens;
    private final CustomerRepository customers;
    private final ReminderSettingService reminders;

    UnsubscribeController(UnsubscribeTokens tokens, CustomerRepository customers, ReminderSettingService reminders) {
        this.tokens = tokens;
        this.customers = customers;
        this.reminders = reminders;
    }

    @GetMapping
    ModelAndView ask(@PathVariable String token) {
        return page(tokens.ownerOf(token), "asked");
    }

    @PostMapping
    ModelAndView unsubscribe(@PathVariable String token) {
        Optional<CustomerId> owner = tokens.ownerOf(token);
        owner.ifPresent(id -> reminders.set(id, customers.withSamePeople(CustomerIds.of(id)), false, "by link"));
        return page(owner, "done");
    }

    private static ModelAndView page(Optional<CustomerId> owner, String state) {
        return new ModelAndView(
                "customer/messaging/unsubscribe",
                Map.of("state", owner.isPresent() ? state : "dead"),
                owner.isPresent() ? HttpStatus.OK : HttpStatus.NOT_FOUND);
    }
}
