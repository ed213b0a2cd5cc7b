package dev.rayic.store;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.Sha256;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Which database to use: a PostgreSQL server by its URL, or with none the H2 file in the home
 * folder.
 */
public record DatabaseSettings(String url, String user, String password, Duration timeout) {
  public static final String SECTION = "database";
  public static final String PASSWORD_VARIABLE = "RAYIC_DB_PASSWORD";
  public static final DatabaseSettings FILE = new DatabaseSettings("", "rayic", "", Duration.ZERO);

  private static final Setting<String> URL =
      new Setting<>(
          "url",
          "",
          written -> {
            // The settings are archived with every run, so they must hold no secret.
            if (!written.startsWith("jdbc:postgresql:")
                || written.toLowerCase(Locale.ROOT).contains("password=")) {
              throw Setting.expected(text("app.expected-jdbc-url", PASSWORD_VARIABLE));
            }
            return written;
          });
  private static final Setting<String> USER = Setting.words("user", FILE.user());
  private static final Setting<Integer> TIMEOUT_SECONDS =
      Setting.whole("timeout-seconds", 60, 1, 3600);
  public static final List<Setting<?>> SETTINGS =
      List.of(URL, USER, TIMEOUT_SECONDS, Setting.secret(PASSWORD_VARIABLE));

  public static DatabaseSettings of(Settings settings, Map<String, String> variables) {
    return settings.get(URL).isEmpty()
        ? FILE
        : new DatabaseSettings(
            settings.get(URL),
            settings.get(USER),
            variables.getOrDefault(PASSWORD_VARIABLE, ""),
            Duration.ofSeconds(settings.get(TIMEOUT_SECONDS)));
  }

  public boolean isServer() {
    return !url.isEmpty();
  }

  @Override
  public String toString() {
    return user + " at " + url;
  }

  /** A note about this database. Each has its own, so that a home can move from one to another. */
  Path fileBeside(HomeFolder home, String name) {
    return home.root()
        .resolve(isServer() ? name + "-" + Sha256.of(url.getBytes(UTF_8)).substring(0, 12) : name);
  }
}
