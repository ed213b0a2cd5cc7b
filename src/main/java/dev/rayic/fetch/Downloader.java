package dev.rayic.fetch;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asks a publisher's server for files, one at a time and with a pause between them. */
public final class Downloader {
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

  /** After so many files in a row have failed, a server is left alone. */
  private static final int MOST_FAILURES = 3;

  /** Only this message of the client's tells a proxy's refusal from a broken connection. */
  private static final Pattern TUNNEL_REFUSED =
      Pattern.compile("Tunnel failed, got: ([2-4]\\d\\d)");

  /** The status by which a proxy asks for a password. */
  private static final int PROXY_LOGIN = 407;

  /** One try: its result, and if it is worth another, how long to wait first. */
  private record Try(Download result, @Nullable Duration retryAfter) {}

  private static final Try CANCELLED =
      new Try(new Download.Failed(text("app.fetch-cancelled")), null);

  private final SystemProxy proxy;
  private final HttpClient client;
  private final Settings settings;
  private final Duration timeout;
  private final long mostBytes;
  private final Watcher watcher;
  private final Map<String, Integer> failuresInARow = new HashMap<>();
  private Duration nextPause = Duration.ZERO;
  private @Nullable Download loginRefused;

  /** {@code variables} is the environment, which may name a proxy. */
  public Downloader(
      Settings settings, Map<String, String> variables, long mostBytes, Watcher watcher) {
    this(settings, new SystemProxy(variables), mostBytes, watcher);
  }

  Downloader(Settings settings, SystemProxy proxy, long mostBytes, Watcher watcher) {
    this.proxy = proxy;
    this.watcher = watcher;
    this.settings = settings;
    this.timeout = Duration.ofSeconds(settings.get(FetchSettings.TIMEOUT_SECONDS));
    this.mostBytes = mostBytes;
    this.client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(timeout)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .proxy(proxy)
            .build();
  }

  public Download get(String address) {
    if (loginRefused != null) {
      return loginRefused;
    }
    URI uri = URI.create(address);
    String server = String.valueOf(uri.getAuthority());
    if (failuresInARow.getOrDefault(server, 0) >= MOST_FAILURES) {
      return new Download.Failed(text("app.host-keeps-failing", server));
    }
    Duration pause = Duration.ofMillis(settings.get(FetchSettings.PAUSE_MILLIS));
    for (int retries = 0; ; retries++) {
      Try made = attemptInTurn(uri, retries + 1);
      if (made.result().equals(new Download.Failed(refused(PROXY_LOGIN)))) {
        // A wrong password that is tried again and again locks the account.
        loginRefused = made.result();
      }
      Duration asked = made.retryAfter();
      if (asked != null && asked.compareTo(LONGEST_WAIT) > 0) {
        failuresInARow.put(server, MOST_FAILURES);
        return new Download.Failed(text("app.host-asks-to-wait", server, asked.toSeconds()));
      }
      nextPause =
          asked == null
              ? pause
              : Collections.max(List.of(asked, pause.multipliedBy(1L << retries)));
      if (asked == null || retries == settings.get(FetchSettings.RETRIES)) {
        nextPause = asked == null ? pause : Collections.max(List.of(asked, pause));
        failuresInARow.compute(
            server, (same, before) -> asked == null ? 0 : before == null ? 1 : before + 1);
        return made.result();
      }
    }
  }

  private Try attemptInTurn(URI uri, int number) {
    String file = uri.getPath().substring(uri.getPath().lastIndexOf('/') + 1);
    if (nextPause.toSeconds() > 1) {
      watcher
          .waitsFor()
          .accept(text("app.fetch-pausing", nextPause.toSeconds(), uri.getHost(), file));
    }
    watcher.pause(nextPause);
    if (watcher.cancelled().isDone()) {
      return CANCELLED;
    }
    watcher
        .waitsFor()
        .accept(
            text(
                "app.fetch-waiting",
                file,
                uri.getHost(),
                number,
                settings.get(FetchSettings.RETRIES) + 1,
                timeout.toSeconds()));
    try {
      return attempt(uri);
    } catch (Refusal badProxy) {
      return broken(badProxy);
    }
  }

  private Try attempt(URI uri) {
    BoundedBody body = new BoundedBody(mostBytes);
    HttpRequest.Builder request = HttpRequest.newBuilder(uri).header("User-Agent", "rayic");
    // The client shows this header to a proxy alone.
    proxy.authorization(uri).ifPresent(login -> request.header("Proxy-Authorization", login));
    CompletableFuture<HttpResponse<byte[]>> reply = client.sendAsync(request.build(), info -> body);
    // The client's own timeout ends with the headers, and a body may stall after them.
    watcher.await(reply, timeout);
    if (!reply.isDone()) {
      reply.cancel(true);
      return watcher.cancelled().isDone()
          ? CANCELLED
          : new Try(
              new Download.Failed(text("app.download-timed-out", timeout.toSeconds())),
              Duration.ZERO);
    }
    try {
      return answer(reply.join());
    } catch (CompletionException | CancellationException e) {
      return body.isTooLarge()
          ? new Try(new Download.Failed(text("app.download-too-large", mostBytes >> 20)), null)
          : broken(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private static Try broken(Throwable cause) {
    if (cause instanceof Refusal badProxy) {
      return new Try(new Download.Failed(badProxy.reason()), null);
    }
    Matcher tunnel = TUNNEL_REFUSED.matcher(String.valueOf(cause.getMessage()));
    if (tunnel.find()) {
      return new Try(new Download.Failed(text("app.proxy-refused", tunnel.group(1))), null);
    }
    return new Try(
        new Download.Failed(text("app.connection-failed", cause.getClass().getSimpleName())),
        Duration.ZERO);
  }

  private static Try answer(HttpResponse<byte[]> response) {
    int status = response.statusCode();
    if (status == 200) {
      return new Try(
          new Download.Received(
              response.body(),
              response
                  .headers()
                  .firstValue("Last-Modified")
                  .flatMap(Downloader::instant)
                  .orElse(null)),
          null);
    }
    if (status == 404 || status == 410) {
      return new Try(new Download.Absent(), null);
    }
    boolean passing = status == 408 || status == 429 || status >= 500;
    return new Try(
        new Download.Failed(refused(status)),
        passing
            ? retryAfter(response.headers().firstValue("Retry-After").orElse("").strip())
            : null);
  }

  private static Text refused(int status) {
    return switch (status) {
      case PROXY_LOGIN -> text("app.proxy-wants-password");
      case 403, 451, 511 -> text("app.request-blocked", status);
      default -> text("app.server-status", status);
    };
  }

  /** The header has seconds or a date. */
  private static Duration retryAfter(String header) {
    return header.matches("\\d{1,9}")
        ? Duration.ofSeconds(Long.parseLong(header))
        : instant(header)
            .map(then -> Duration.between(Instant.now(), then))
            .filter(wait -> !wait.isNegative())
            .orElse(Duration.ZERO);
  }

  private static Optional<Instant> instant(String header) {
    try {
      return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(header, Instant::from));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
