package org.argand.registry;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;

/** A web server of the test's own, on this computer, for the files of one folder. */
public final class FolderServer implements AutoCloseable {
    private static final String PATH = "/argand/";

    private final HttpServer server;
    private final AtomicInteger requests = new AtomicInteger();

    public FolderServer(Path folder) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext(PATH, exchange -> {
            try (exchange) {
                requests.incrementAndGet();
                Path file = folder.resolve(exchange.getRequestURI().getPath().substring(PATH.length()));
                boolean found = folder.equals(file.getParent()) && Files.isRegularFile(file);
                exchange.sendResponseHeaders(found ? 200 : 404, found ? 0 : -1);
                if (found) {
                    Files.copy(file, exchange.getResponseBody());
                }
            }
        });
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + PATH;
    }

    public int requests() {
        return requests.get();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
