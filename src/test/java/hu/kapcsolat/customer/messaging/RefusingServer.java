package hu.kapcsolat.customer.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** An SMTP server on loopback, which takes one connection at a time, that refuses one command and cannot start TLS. */
final class RefusingServer implements AutoCloseable {
    private final ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final List<String> commands = new CopyOnWriteArrayList<>();
    private final Map<String, String> replies;

    RefusingServer(String command, String refusal, String... extensions) throws IOException {
        String greeting = Stream.of(extensions)
                .map(name -> "250-" + name + "\r\n")
                .collect(joining("", "250-localhost\r\n", "250 HELP"));
        replies = Map.of("EHLO", greeting, command, refusal, "STAR", "454 4.7.0 No TLS now", "QUIT", "221 Bye");
        new Thread(() -> {
                    while (!socket.isClosed()) {
                        converse();
                    }
                })
                .start();
    }

    int port() {
        return socket.getLocalPort();
    }

    List<String> commands() {
        return commands;
    }

    private void converse() {
        try (Socket client = socket.accept()) {
            BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
            String reply = "220 localhost";
            while (true) {
                client.getOutputStream().write((reply + "\r\n").getBytes(UTF_8));
                String command = in.readLine();
                if (command == null) {
                    return;
                }
                commands.add(command);
                reply = replies.getOrDefault(command.substring(0, 4), "250 OK");
            }
        } catch (IOException e) {
            commands.add(e.toString());
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
