package hu.kapcsolat.platform.web;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.apache.catalina.connector.Connector;
import org.apache.tomcat.util.threads.ThreadPoolExecutor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Lets the last responses leave before the server stops. Boot's graceful shutdown waits only while a request is in the
 * servlet, and Tomcat writes a short response after that, so a busy machine could do a request and never answer it.
 */
@Component
@ConditionalOnWebApplication
class ResponseDrain implements TomcatConnectorCustomizer, SmartLifecycle {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final List<Connector> connectors = new CopyOnWriteArrayList<>();
    private volatile boolean running;

    @Override
    public void customize(Connector connector) {
        connectors.add(connector);
    }

    @Override
    public void start() {
        running = true;
    }

    @Override
    public void stop() {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (connectors.stream().anyMatch(ResponseDrain::isAnswering) && System.nanoTime() < deadline) {
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE - 1;
    }

    private static boolean isAnswering(Connector connector) {
        return connector.getProtocolHandler().getExecutor() instanceof ThreadPoolExecutor workers
                && workers.getSubmittedCount() > 0;
    }
}
