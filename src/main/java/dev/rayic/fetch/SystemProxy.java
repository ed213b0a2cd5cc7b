package dev.rayic.fetch;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The proxy that https_proxy or http_proxy names, as other programs take it; otherwise the one that
 * Java has from its options or the desktop.
 */
final class SystemProxy extends ProxySelector {
  private final Map<String, String> variables;

  SystemProxy(Map<String, String> variables) {
    this.variables = variables;
  }

  @Override
  public List<Proxy> select(URI uri) {
    String host = String.valueOf(uri.getHost());
    String named = variable(uri.getScheme() + "_proxy");
    if (host.matches("localhost|127(\\.\\d+){3}|\\[::1]")
        || Arrays.stream(variable("no_proxy").split("[,\\s]+"))
            .map(domain -> domain.replaceFirst("^\\*?\\.", ""))
            .anyMatch(domain -> domain.equals("*") || ("." + host).endsWith("." + domain))) {
      return List.of(Proxy.NO_PROXY);
    }
    Matcher address =
        Pattern.compile("(?:\\w+://)?(?:[^/]*@)?([^:/]+)(?::(\\d{1,5}))?/?").matcher(named);
    if (address.matches()) {
      return List.of(
          new Proxy(
              Proxy.Type.HTTP,
              InetSocketAddress.createUnresolved(
                  address.group(1),
                  address.group(2) == null
                      ? 80
                      : Math.min(65_535, Integer.parseInt(address.group(2))))));
    }
    ProxySelector java = ProxySelector.getDefault();
    return java == null ? List.of(Proxy.NO_PROXY) : java.select(uri);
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
