package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.servicedesk.request.Subscription;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(3)
class Complaint extends AbstractInquiry {
    @Override
    public String code() {
        return "complaint";
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return true;
    }

    @Override
    public Form form(Subscription subscription) {
        return Form.of(Field.textarea("description"));
    }
}
