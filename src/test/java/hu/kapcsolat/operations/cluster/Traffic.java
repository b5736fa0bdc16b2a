package hu.kapcsolat.operations.cluster;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.support.LoadBalancer;
import hu.kapcsolat.support.RetryingTill;
import hu.kapcsolat.support.SocketClient;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;

/** Subscribers who sign in, read and pay until they are told to stop, and all that the portal acknowledged to them. */
final class Traffic {
    static final String PIN = "740";
    static final int POINTS = 3;

    final List<String> receipts = new CopyOnWriteArrayList<>();
    final List<SocketClient> signedIn = new CopyOnWriteArrayList<>();

    final Map<String, SocketClient> phones = new HashMap<>();
    private final AtomicBoolean running = new AtomicBoolean(true);
    private final LoadBalancer nodes;
    private final RetryingTill checkout;

    Traffic(LoadBalancer nodes, String partnerKey) {
        this.nodes = nodes;
        this.checkout = new RetryingTill(nodes, partnerKey);
    }

    Callable<Object> till(String cardNumber) {
        return repeating(() -> receipts.add(checkout.pay(cardNumber, PIN, POINTS)));
    }

    Callable<Object> subscriber(String customerId) {
        SocketClient known = requireNonNull(phones.get(customerId));
        return repeating(() -> {
            SocketClient phone = known.reopened();
            nodes.ask(node -> phone.submit(
                            node + "/login",
                            "customerId=" + customerId + "&password=" + SocketClient.passwordOf(customerId)))
                    .expect(302);
            signedIn.add(phone);
            read(phone);
            read(signedIn.get(signedIn.size() / 2));
        });
    }

    /** Somebody who had been signed out would be sent to the sign-in page. */
    void read(SocketClient phone) {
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
