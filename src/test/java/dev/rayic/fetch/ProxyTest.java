package dev.rayic.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Settings;
import dev.rayic.testing.PublisherStandIn;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The proxy and the publisher are both stand-ins on loopback, which is let through a proxy here.
 */
class ProxyTest {
  /** OFIS\ali:p@ss+1, as coreutils' base64 writes it. */
  private static final String LOGIN = "Basic T0ZJU1xhbGk6cEBzcysx";

  private static final String WRITTEN = "http://OFIS%5Cali:p%40ss+1@127.0.0.1:";
  private PublisherStandIn publisher;

  @BeforeEach
  void start() throws IOException {
    publisher = new PublisherStandIn();
  }

  @AfterEach
  void stop() {
    publisher.close();
  }

  private static Downloader through(String variable, String value) {
    return new Downloader(
        Settings.DEFAULTS, new SystemProxy(Map.of(variable, value), ""), 1000, Watcher.none());
  }

  @Test
  void theEnvironmentsProxyIsUsedButNotForLoopback() {
    SystemProxy proxy =
        new SystemProxy(
            Map.of(
                "HTTPS_PROXY",
                "http://proxy.example:3128/",
                "no_proxy",
                "localhost,.inside.example"));
    assertThat(proxy.select(URI.create("https://publisher.example/a")).get(0).address())
        .isEqualTo(InetSocketAddress.createUnresolved("proxy.example", 3128));
    assertThat(proxy.select(URI.create("https://mirror.inside.example/a")).get(0).address())
        .isNull();
    assertThat(proxy.select(URI.create("https://127.0.0.1/a")).get(0).address()).isNull();
  }

  @Test
  void aPasswordIsUsedAndAWrongOneIsTriedOnce() throws IOException {
    try (PublisherStandIn proxy = new PublisherStandIn()) {
      proxy.reply(
          "/file",
          exchange -> {
            if (LOGIN.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))) {
              PublisherStandIn.send(exchange, new byte[] {1});
            } else {
              exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"ofis\"");
              exchange.sendResponseHeaders(407, -1);
            }
          });
      int port = URI.create(proxy.address()).getPort();
      String file = publisher.address() + "/file";
      assertThat(through("http_proxy", WRITTEN + port).get(file))
          .isInstanceOf(Download.Received.class);

      Downloader wrong = through("http_proxy", "ali:gizli@127.0.0.1:" + port);
      assertThat(List.of(wrong.get(file), wrong.get(file)))
          .allSatisfy(
              failed ->
                  assertThat(failed.toString())
                      .contains("proxy wants a user")
                      .doesNotContain("gizli"));
      assertThat(proxy.asked()).hasSize(2);
      assertThat(publisher.asked()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "http_proxy, socks5://ali:gizli@127.0.0.1:1, http_proxy names a SOCKS proxy",
    "ALL_PROXY, socks5h://127.0.0.1:1, all_proxy names a SOCKS proxy",
    "http_proxy, ftp://ali:gizli@127.0.0.1:1, http_proxy is not a proxy's address",
    "http_proxy, 127.0.0.1:99999, http_proxy is not a proxy's address"
  })
  void aProxyThatCannotBeUsedIsNamedAndNotGoneRound(String variable, String value, String why) {
    assertThat(through(variable, value).get(publisher.address() + "/file").toString())
        .contains(why)
        .doesNotContain("gizli");
    assertThat(publisher.asked()).isEmpty();
  }

  /**
   * Java decides once for a process whether a tunnel may have a password, so this needs its own.
   */
  @Test
  void aTunnelIsAskedForWithThePasswordAndItsRefusalIsTheProxys() throws Exception {
    try (ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      proxy.setSoTimeout(120_000);
      Process fetch =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  ProxyTest.class.getName(),
                  WRITTEN + proxy.getLocalPort(),
                  publisher.address().replace("http:", "https:") + "/file")
              .redirectErrorStream(true)
              .start();
      try (Socket asked = proxy.accept()) {
        List<String> request =
            new BufferedReader(new InputStreamReader(asked.getInputStream(), UTF_8))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList();
        asked
            .getOutputStream()
            .write("HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
        assertThat(request.get(0)).startsWith("CONNECT 127.0.0.1:");
        assertThat(request).contains("Proxy-Authorization: " + LOGIN);
        assertThat(new String(fetch.getInputStream().readAllBytes(), UTF_8))
            .contains("something else answered: the proxy refused the address with status 403");
      } finally {
        fetch.destroyForcibly();
      }
    }
  }

  public static void main(String[] proxyAndAddress) {
    System.out.println(through("https_proxy", proxyAndAddress[0]).get(proxyAndAddress[1]));
  }
}
