package hu.kapcsolat.support;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Portal nodes behind a load balancer that takes them in turn, dead or alive, until one answers. */
public final class LoadBalancer {
    private final List<String> addresses = new CopyOnWriteArrayList<>();
    private final AtomicInteger sent = new AtomicInteger();
    private final AtomicInteger failed = new AtomicInteger();

    public interface Request {
        SocketClient.Answer sendTo(String node) throws IOException;
    }

    public void add(Jar.Running portal) {
        addresses.add(portal.address());
    }

    public SocketClient.Answer ask(Request request) {
        return await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .until(() -> send(request), Optional::isPresent)
                .orElseThrow();
    }

    public int retries() {
        return failed.get();
    }

    private Optional<SocketClient.Answer> send(Request request) {
        Optional<SocketClient.Answer> answer;
        try {
            answer = Optional.of(request.sendTo(addresses.get(sent.getAndIncrement() % addresses.size())))
                    .filter(one -> one.status() < 500);
        } catch (IOException noAnswer) {
            answer = Optional.empty();
        }
        failed.addAndGet(answer.isEmpty() ? 1 : 0);
        return answer;
    }
}
