package hu.kapcsolat.platform.embeddeddb;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.RefusalException;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** The embedded server's port on loopback, remembered in a file. */
record ServerPort(Path file) {
    private static final int ANY = 0;
    private static final Duration RELEASE_TIMEOUT = Duration.ofSeconds(10);

    int last() throws IOException {
        return Integer.parseInt(Files.readString(file));
    }

    /** Waits until the last port is free. A killed server looks gone a moment before the system frees its port. */
    int awaitLast() throws IOException, InterruptedException {
        int port = last();
        long deadline = System.nanoTime() + RELEASE_TIMEOUT.toNanos();
        while (System.nanoTime() < deadline) {
            try {
                return bind(port);
            } catch (BindException taken) {
                Thread.sleep(50);
            }
        }
        throw new RefusalException("The embedded database has stopped, and another program holds its port, " + port
                + ". End that program, or restart the portal.");
    }

    int choose() throws IOException {
        int port = bind(ANY);
        PrivateFiles.write(file, Integer.toString(port).getBytes(US_ASCII));
        return port;
    }

    private static int bind(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
