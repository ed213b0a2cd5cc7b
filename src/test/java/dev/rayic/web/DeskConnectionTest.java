package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.ExternalPrograms;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.pem.PemSslStoreBundle;
import org.springframework.boot.ssl.pem.PemSslStoreDetails;

/**
 * The desk over TLS, behind a proxy that does the TLS, and after a login has idled. All of it is on
 * loopback.
 */
class DeskConnectionTest {
  private static final String FILES = "/files?date=2026-05-22";
  private static final String UNITS = "fund,units\nF,1\n";

  @TempDir private Path folder;
  private CliDriver cli;

  @BeforeEach
  void dataFolder() throws IOException {
    cli = new CliDriver(folder).with(new TestDataFolder("2026-05-22"));
    RunningDesk.addAccount(cli, "preparer", "preparer");
  }

  @Test
  void withACertificateItSpeaksTls() throws Exception {
    SSLContext tls = selfSigned();
    cli.configured(
        "desk: {certificate: '%s', private-key: '%s'}"
            .formatted(folder.resolve("desk.crt"), folder.resolve("desk.key")));
    try (RunningDesk desk = new RunningDesk(cli)) {
      assertThat(desk.address()).startsWith("https://");
      logInUploadAndLogOut(new DeskClient(desk.address(), tls));
      assertThat(new DeskClient(desk.address().replace("https", "http")).get("/login").body())
          .doesNotContain("password");
    }
  }

  @Test
  void behindAProxyNoRedirectNamesASchemeOrAHost() throws Exception {
    SSLContext tls = selfSigned();
    ExecutorService threads = Executors.newCachedThreadPool();
    try (RunningDesk desk = new RunningDesk(cli.configured("desk: {behind-proxy: true}"));
        ServerSocket proxy =
            tls.getServerSocketFactory()
                .createServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
      threads.execute(() -> passOn(proxy, URI.create(desk.address()).getPort(), threads));

      logInUploadAndLogOut(new DeskClient("https://localhost:" + proxy.getLocalPort(), tls));
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void anIdleLoginEndsAndItsFormChangesNothing() throws Exception {
    try (RunningDesk desk = new RunningDesk(cli)) {
      DeskClient idler =
          desk.as("preparer").sending("Referer", desk.address() + "/run?date=2026-05-22");
      String token = idler.token();
      assertThat(idler.page("/trial/impatient")).as("two hours").isEqualTo("7200");
      Thread.sleep(2100);

      assertThat(idler.follow(idler.postWithToken(token, "/run?date=2026-05-22", "once", "a")))
          .contains("Your login had ended");
      assertThat(DeskClient.next(idler.logIn("preparer", RunningDesk.PASSWORD)))
          .isEqualTo("/run?date=2026-05-22");
      assertThat(idler.page("/?date=2026-05-22")).contains("This day has not been run.");
    }
  }

  private void logInUploadAndLogOut(DeskClient browser) throws Exception {
    HttpResponse<String> first = browser.get(FILES);
    assertThat(DeskClient.next(first)).isEqualTo("/login");
    assertThat(first.headers().firstValue("Set-Cookie").orElseThrow())
        .contains("Secure", "HttpOnly");
    assertThat(DeskClient.next(browser.logIn("preparer", "wrong"))).isEqualTo("/login?wrong");
    assertThat(DeskClient.next(browser.logIn("preparer", RunningDesk.PASSWORD))).isEqualTo(FILES);

    assertThat(DeskClient.next(browser.upload(FILES, "files", "pay.csv", UNITS))).isEqualTo(FILES);
    assertThat(browser.page(FILES)).contains("pay.csv").doesNotContain("http://");

    assertThat(DeskClient.next(browser.post("/logout"))).isEqualTo("/login");
    assertThat(DeskClient.next(browser.get(FILES))).isEqualTo("/login");
  }

  /** Writes desk.crt and desk.key. The context has that key, and trusts only that certificate. */
  private SSLContext selfSigned() throws Exception {
    Path certificate = folder.resolve("desk.crt");
    Path key = folder.resolve("desk.key");
    ExternalPrograms.selfSign(certificate, key, "-newkey", "rsa:2048", "-subj", "/CN=localhost");
    PemSslStoreDetails trusted = PemSslStoreDetails.forCertificate(Files.readString(certificate));
    return SslBundle.of(
            new PemSslStoreBundle(trusted.withPrivateKey(Files.readString(key)), trusted))
        .createSslContext();
  }

  /**
   * The plainest proxy: it takes the TLS off, and adds no header that would tell the desk of it.
   */
  private static void passOn(ServerSocket proxy, int deskPort, ExecutorService threads) {
    try {
      while (true) {
        Socket browser = proxy.accept();
        Socket desk = new Socket(InetAddress.getLoopbackAddress(), deskPort);
        threads.execute(() -> copy(browser, desk));
        threads.execute(() -> copy(desk, browser));
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private static void copy(Socket from, Socket to) {
    try (to) {
      from.getInputStream().transferTo(to.getOutputStream());
    } catch (IOException closed) {
      // The other side has gone.
    }
  }
}
