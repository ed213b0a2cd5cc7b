package dev.rayic.settings;

import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import java.util.List;
import java.util.Optional;

/** The desk section of rayic.yml. */
public final class DeskSettings {
  public static final String SECTION = "desk";

  public static final Setting<String> ADDRESS = Setting.words("address", "127.0.0.1");
  public static final Setting<Integer> PORT = Setting.whole("port", 8642, 0, 65_535);
  public static final Setting<List<String>> HOSTS = Setting.list("hosts");
  public static final Setting<String> CERTIFICATE = Setting.words("certificate", "");
  public static final Setting<String> PRIVATE_KEY = Setting.words("private-key", "");
  public static final Setting<Boolean> BEHIND_PROXY = Setting.flag("behind-proxy", false);

  static final List<Setting<?>> SETTINGS =
      List.of(ADDRESS, PORT, HOSTS, CERTIFICATE, PRIVATE_KEY, BEHIND_PROXY);

  private DeskSettings() {}

  /** Where browsers reach a desk that listens on a port. It ends in a slash. */
  public static String forBrowsers(Settings settings, int port) {
    Optional<String> host = settings.get(HOSTS).stream().findFirst();
    if (host.isPresent() && settings.get(BEHIND_PROXY)) {
      return "https://" + host.get() + "/";
    }
    return (settings.get(CERTIFICATE).isEmpty() ? "http://" : "https://")
        + host.orElse("localhost")
        + ":"
        + port
        + "/";
  }
}
