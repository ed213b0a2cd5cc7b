package dev.rayic.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/** A publisher's server on loopback. A path that it has no reply for is not found. */
public final class PublisherStandIn implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, HttpHandler> replies = new ConcurrentHashMap<>();
  private final List<String> asked = new CopyOnWriteArrayList<>();

  public PublisherStandIn() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            asked.add(exchange.getRequestURI().toString());
            replies
                .getOrDefault(
                    exchange.getRequestURI().getPath(),
                    any -> exchange.sendResponseHeaders(404, -1))
                .handle(exchange);
          }
        });
    server.start();
  }

  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** The fetch section of the settings, with the given keys added. */
  public String settings(String more) {
    return "fetch: {bist: '"
        + address()
        + "', tcmb: '"
        + address()
        + "', pause-millis: 0, "
        + more
        + "}";
  }

  public void serve(String path, byte[] body) {
    reply(path, exchange -> send(exchange, body));
  }

  /** Gives no answer until the stand-in is closed. */
  public void hang(String path) {
    reply(path, exchange -> LockSupport.parkNanos(Duration.ofMinutes(5).toNanos()));
  }

  public void reply(String path, HttpHandler handler) {
    replies.put(path, handler);
  }

  public static void send(HttpExchange exchange, byte[] body) throws IOException {
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
  }

  public List<String> asked() {
    return asked;
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
