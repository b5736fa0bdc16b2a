package hu.kapcsolat.operations.benchmark;

import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.SocketClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A portal with signed-in subscribers, drawn evenly from its customers. */
final class SignedInClients implements AutoCloseable {
    private static final int SIZE = 500;

    private final Jar.Running portal;
    private final String address;
    private final List<String> ids;
    private final List<SocketClient> phones;
    private final SocketClient stranger = new SocketClient();

    SignedInClients(Installation installation) {
        portal = installation.jar().startWithTestClasses("benchmark");
        address = portal.address();
        JdbcClient database = JdbcClient.create(installation.jar().dataSource());
        ids = database.sql("SELECT customer_id FROM customer WHERE customer_id % ? = 0 LIMIT ?")
                .params(installation.base().customers() / SIZE, SIZE)
                .query(String.class)
                .list();
        phones = ids.parallelStream()
                .map(id -> {
                    try {
                        return SocketClient.enrolled(address, database, id);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .toList();
    }

    LoadResult.Request page(String path) {
        return number -> phones.get(number % phones.size()).get(address + path).status() == 200;
    }

    boolean baseline(int number) throws IOException {
        return stranger.get(address + "/baseline/" + ids.get(number % ids.size()))
                        .status()
                == 200;
    }

    @Override
    public void close() {
        portal.close();
    }
}
