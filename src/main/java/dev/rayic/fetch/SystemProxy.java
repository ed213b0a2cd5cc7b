package dev.rayic.fetch;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The proxy that https_proxy, http_proxy or all_proxy names, as other programs take it; otherwise
 * the one that Java has from its options or the desktop. One that cannot be used is a {@code
 * Refusal}, since to go round it would be against the office's wish.
 */
final class SystemProxy extends ProxySelector {
  private static final String LOOPBACK = "localhost|127(\\.\\d+){3}|\\[::1]";
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)(?:https?://)?(?!\\w+://)(?:(?<login>.*)@)?(?<host>[^:/@\\s]+|\\[[\\p{XDigit}:]+])(?::(?<port>\\d{1,5}))?/?");

  static {
    // By default Java sends no password to a proxy when it asks for a tunnel to an https address.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
  }

  private final Map<String, String> variables;
  private final String directHosts;

  SystemProxy(Map<String, String> variables) {
    this(variables, LOOPBACK);
  }

  /** {@code directHosts} is a pattern for those that never go through a proxy. */
  SystemProxy(Map<String, String> variables, String directHosts) {
    this.variables = variables;
    this.directHosts = directHosts;
  }

  @Override
  public List<Proxy> select(URI uri) {
    if (isDirect(uri)) {
      return List.of(Proxy.NO_PROXY);
    }
    return named(uri).map(address -> List.of(proxyAt(address))).orElseGet(() -> ofJava(uri));
  }

  /** The value of the header Proxy-Authorization, if the proxy's address has a user in it. */
  Optional<String> authorization(URI uri) {
    return isDirect(uri)
        ? Optional.empty()
        : named(uri).map(address -> address.group("login")).map(SystemProxy::basic);
  }

  private static String basic(String login) {
    // A plus sign, and a per cent sign that begins no escape, stand for themselves.
    String plain =
        URLDecoder.decode(
            login.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    return "Basic "
        + Base64.getEncoder()
            .encodeToString((login.contains(":") ? plain : plain + ":").getBytes(UTF_8));
  }

  private boolean isDirect(URI uri) {
    String host = String.valueOf(uri.getHost());
    return host.matches(directHosts)
        || Arrays.stream(variable("no_proxy").split("[,\\s]+"))
            .map(domain -> domain.replaceFirst("^\\*?\\.", ""))
            .anyMatch(domain -> domain.equals("*") || ("." + host).endsWith("." + domain));
  }

  private Optional<Matcher> named(URI uri) {
    return Stream.of(uri.getScheme() + "_proxy", "all_proxy")
        .filter(name -> !variable(name).isEmpty())
        .findFirst()
        .map(this::addressIn);
  }

  /** A refusal names the variable and never its value, which may hold a password. */
  private Matcher addressIn(String name) {
    if (variable(name).matches("(?i)socks\\w*://.*")) {
      throw socks(name);
    }
    Matcher address = ADDRESS.matcher(variable(name));
    if (!address.matches() || port(address) > 65_535) {
      throw new Refusal(Code.BAD_SETTING, text("app.proxy-not-understood", name));
    }
    return address;
  }

  private static int port(Matcher address) {
    return address.group("port") == null ? 80 : Integer.parseInt(address.group("port"));
  }

  private static Proxy proxyAt(Matcher address) {
    return new Proxy(
        Proxy.Type.HTTP, InetSocketAddress.createUnresolved(address.group("host"), port(address)));
  }

  private static List<Proxy> ofJava(URI uri) {
    ProxySelector java = ProxySelector.getDefault();
    List<Proxy> proxies = java == null ? List.of(Proxy.NO_PROXY) : java.select(uri);
    if (proxies.get(0).type() == Proxy.Type.SOCKS) {
      throw socks("socksProxyHost");
    }
    return proxies;
  }

  private static Refusal socks(String setting) {
    return new Refusal(Code.BAD_SETTING, text("app.proxy-is-socks", setting));
  }

  private String variable(String name) {
    return variables
        .getOrDefault(name, variables.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }

  @Override
  public void connectFailed(URI uri, SocketAddress proxy, IOException failure) {
    // The request fails too, and that is what the user is told of.
  }
}
