package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.app.approval.Accounts;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.setup.Config;
import dev.rayic.report.Language;
import dev.rayic.settings.DeskSettings;
import dev.rayic.workspace.LogFiles;
import dev.rayic.workspace.RunEnvironment;
import java.net.BindException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.server.Cookie;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.servlet.Session;
import org.springframework.boot.web.server.servlet.context.AnnotationConfigServletWebServerApplicationContext;

/** Starts the desk's web server. Only the serve command loads it. */
public final class DeskServer implements AutoCloseable {
  private final AnnotationConfigServletWebServerApplicationContext context =
      new AnnotationConfigServletWebServerApplicationContext();

  private final String address;
  private final Optional<String> adminLink;

  /**
   * {@code port} overrides the setting. With {@code offersAdmin}, a home that has no admin gets a
   * link for making one.
   */
  public DeskServer(
      RunEnvironment environment,
      Path root,
      Config config,
      Language language,
      @Nullable Integer port,
      boolean offersAdmin) {
    Settings settings = config.section(DeskSettings.SECTION);
    TomcatServletWebServerFactory server =
        server(settings, port != null ? port : settings.get(DeskSettings.PORT));
    Accounts accounts = new Accounts(environment.home());
    if (!offersAdmin && accounts.all().isEmpty()) {
      throw new SetupException(text("web.no-account-yet", environment.home().root()));
    }
    LogFiles.writeTo(environment.home());
    SLF4JBridgeHandler.removeHandlersForRootLogger();
    SLF4JBridgeHandler.install();
    context.registerBean(TomcatServletWebServerFactory.class, () -> server);

    context.registerBean(
        Desk.class,
        () ->
            new Desk(
                environment,
                config,
                new Manual(root),
                language,
                context.getBeanProvider(Tab.class).stream()));
    // Two tabs of one name must not replace each other.
    context.setAllowBeanDefinitionOverriding(false);
    context.scan(DeskServer.class.getPackageName());
    start(server.getPort(), settings);
    Optional<String> host = settings.get(DeskSettings.HOSTS).stream().findFirst();
    boolean proxied = settings.get(DeskSettings.BEHIND_PROXY);
    this.address =
        (server.getSsl() == null ? "http://" : "https://")
            + host.filter(any -> !proxied).orElse("localhost")
            + ":"
            + requireNonNull(context.getWebServer()).getPort()
            + "/";
    String forBrowsers =
        DeskSettings.forBrowsers(settings, requireNonNull(context.getWebServer()).getPort());
    context.getBean(Desk.class).courier.start(forBrowsers);
    this.adminLink =
        offersAdmin && !accounts.hasAdmin()
            ? Optional.of(
                forBrowsers + "first-admin?key=" + context.getBean(Desk.class).firstAdmin.issue())
            : Optional.empty();
  }

  private void start(int port, Settings settings) {
    try {
      context.refresh();
    } catch (RuntimeException e) {
      if (Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
          .anyMatch(BindException.class::isInstance)) {
        throw new SetupException(
            text("web.port-unavailable", port, settings.get(DeskSettings.ADDRESS)));
      }
      throw e;
    }
  }

  private static TomcatServletWebServerFactory server(Settings settings, int port) {
    boolean tls = !settings.get(DeskSettings.CERTIFICATE).isEmpty();
    boolean secured = tls || settings.get(DeskSettings.BEHIND_PROXY);
    InetAddress address = address(settings.get(DeskSettings.ADDRESS));
    if (!address.isLoopbackAddress() && (!secured || settings.get(DeskSettings.HOSTS).isEmpty())) {
      throw new SetupException(text("web.insecure-address", settings.get(DeskSettings.ADDRESS)));
    }
    if (port < 0 || port > 65_535) {
      throw new SetupException(text("common.not-a-whole-number", port, 0, 65_535));
    }
    TomcatServletWebServerFactory server = new TomcatServletWebServerFactory(port);
    server.setAddress(address);
    if (tls) {
      Ssl ssl = new Ssl();
      ssl.setCertificate(pemFile(settings, DeskSettings.CERTIFICATE));
      ssl.setCertificatePrivateKey(pemFile(settings, DeskSettings.PRIVATE_KEY));
      server.setSsl(ssl);
    }
    Session session = server.getSettings().getSession();
    session.setTimeout(Duration.ofHours(2));
    session.setTrackingModes(Set.of(Session.SessionTrackingMode.COOKIE));
    session.getCookie().setName("rayic-session");
    session.getCookie().setHttpOnly(true);
    session.getCookie().setSecure(secured);
    session.getCookie().setSameSite(Cookie.SameSite.STRICT);
    // A redirect that names no host is right behind any proxy.
    server.addContextCustomizers(web -> web.setUseRelativeRedirects(true));
    server.addConnectorCustomizers(UploadController::allowManyFiles);
    server.addErrorPages(new ErrorPage("/error"));
    return server;
  }

  /** Only a number is taken, so that no name has to be looked up. */
  private static InetAddress address(String written) {
    try {
      if (written.matches("localhost|\\d{1,3}(\\.\\d{1,3}){3}|[0-9a-fA-F]*:[0-9a-fA-F:]*")) {
        return InetAddress.getByName(written);
      }
    } catch (UnknownHostException notAnAddress) {
      // It is refused below.
    }
    throw new SetupException(
        text(
            "common.setting-must-be",
            "desk.address",
            written,
            text("common.expected-address", "127.0.0.1")));
  }

  private static String pemFile(Settings settings, Setting<String> which) {
    Path file = Path.of(settings.get(which));
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new SetupException(
          text(
              "common.setting-must-be",
              "desk." + which.name(),
              file,
              text("web.expected-pem-file")));
    }
    return file.toUri().toString();
  }

  public Optional<String> adminLink() {
    return adminLink;
  }

  public String address() {
    return address;
  }

  @Override
  public void close() {
    context.close();
  }
}
