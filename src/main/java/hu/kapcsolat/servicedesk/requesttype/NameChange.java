package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * A report that the subscriber's name has changed (8.5). It takes effect through billing, because the name decides
 * which IDs are one person's.
 */
@Component
@Order(7)
class NameChange extends AbstractAmendment {
    record Details(String newName) {}

    @Override
    public String code() {
        return "name";
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return subscription.inForce();
    }

    @Override
    public Form form(Subscription subscription) {
        return Form.of(Field.text("new_name", 200), Field.textarea("message").optional());
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        if (answers.as(Details.class).newName().equals(subscription.customer().name())) {
            errors.reject("new_name", Phrase.of("name.error.same"));
        }
        return answers;
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        return List.of(Phrase.of("name.proof"));
    }
}
