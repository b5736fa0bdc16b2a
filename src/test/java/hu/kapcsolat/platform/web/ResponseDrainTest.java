package hu.kapcsolat.platform.web;

import static hu.kapcsolat.support.Threads.atOnce;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.support.SocketClient;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.junit.jupiter.api.Test;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.Shutdown;
import org.springframework.boot.web.server.servlet.context.ServletWebServerApplicationContext;

class ResponseDrainTest {
    private final CountDownLatch served = new CountDownLatch(1);

    @Test
    void aResponseThatHasLeftTheServletIsSentBeforeTheServerStops() throws Exception {
        ResponseDrain drain = new ResponseDrain();
        TomcatServletWebServerFactory tomcat = new TomcatServletWebServerFactory(0);
        tomcat.setAddress(InetAddress.getLoopbackAddress());
        tomcat.setShutdown(Shutdown.GRACEFUL);
        tomcat.addConnectorCustomizers(drain);
        tomcat.addEngineValves(new BusyMachine());
        ServletWebServerApplicationContext context = new ServletWebServerApplicationContext();
        context.registerBean(ResponseDrain.class, () -> drain);
        context.registerBean(TomcatServletWebServerFactory.class, () -> tomcat);
        context.registerBean(Redirect.class, Redirect::new);
        context.refresh();
        String address = "http://localhost:" + context.getWebServer().getPort() + "/";

        Callable<Object> ask = () -> new SocketClient().get(address).status();
        Callable<Object> stop = () -> {
            served.await();
            context.close();
            return "stopped";
        };

        assertThat(atOnce(List.of(ask, stop))).containsExactly(302, "stopped");
    }

    private static final class Redirect extends HttpServlet {
        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.sendRedirect("/next");
        }
    }

    /** Holds the worker up between the servlet and the socket. */
    private final class BusyMachine extends ValveBase {
        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            getNext().invoke(request, response);
            served.countDown();
            await().pollDelay(Duration.ofMillis(500)).until(() -> true);
        }
    }
}
