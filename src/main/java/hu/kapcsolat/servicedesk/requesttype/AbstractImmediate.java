package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.Subscription;

/**
 * A request that takes effect as it is filed. Waiting for staff could let the very day pass that it is meant to change.
 */
abstract class AbstractImmediate implements RequestType {
    @Override
    public boolean isImmediate() {
        return true;
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(subscription.today());
    }
}
