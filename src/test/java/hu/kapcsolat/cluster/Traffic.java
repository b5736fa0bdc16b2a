package hu.kapcsolat.cluster;

import hu.kapcsolat.support.Checkout;
import hu.kapcsolat.support.Nodes;
import hu.kapcsolat.support.Phone;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;

/** Subscribers who sign in, read and pay until they are told to stop, and all that the portal acknowledged to them. */
final class Traffic {
    static final String PIN = "740";
    static final int POINTS = 3;

    final List<String> receipts = new CopyOnWriteArrayList<>();
    final List<Phone> signedIn = new CopyOnWriteArrayList<>();

    private final AtomicBoolean running = new AtomicBoolean(true);
    private final Nodes nodes;
    private final Checkout checkout;

    Traffic(Nodes nodes, String partnerKey) {
        this.nodes = nodes;
        this.checkout = new Checkout(nodes, partnerKey);
    }

    Callable<Object> till(String cardNumber) {
        return repeating(() -> receipts.add(checkout.pay(cardNumber, PIN, POINTS)));
    }

    Callable<Object> subscriber(String customerId) {
        return repeating(() -> {
            Phone phone = new Phone();
            nodes.ask(node -> phone.submit(
                            node + "/login", "customerId=" + customerId + "&password=" + Phone.passwordOf(customerId)))
                    .expect(302);
            signedIn.add(phone);
            read(phone);
            read(signedIn.get(signedIn.size() / 2));
        });
    }

    /** Somebody who had been signed out would be sent to the sign-in page. */
    void read(Phone phone) {
        nodes.ask(node -> phone.get(node + "/")).expect(200);
    }

    void stop() {
        running.set(false);
    }

    private Callable<Object> repeating(Runnable step) {
        return Executors.callable(() -> {
            try {
                while (running.get()) {
                    step.run();
                }
            } finally {
                stop();
            }
        });
    }
}
