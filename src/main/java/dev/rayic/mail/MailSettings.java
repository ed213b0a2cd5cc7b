package dev.rayic.mail;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.revision.DayNotice.Outcome;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The mail section of rayic.yml. The settings are archived with every run, so the password is no
 * part of them.
 *
 * @param to the addresses of each outcome that has any
 * @param certificate a PEM file to trust in place of Java's authorities, or empty
 */
public record MailSettings(
    String host,
    int port,
    Tls tls,
    String user,
    Mailbox from,
    Map<Outcome, List<String>> to,
    String certificate,
    int timeoutSeconds) {
  public static final String SECTION = "mail";
  public static final String PASSWORD_VARIABLE = "RAYIC_MAIL_PASSWORD";

  /** How the connection is protected, with the port on which servers usually offer that. */
  public enum Tls {
    STARTTLS(587),
    TLS(465),
    NONE(25);

    final int usualPort;

    Tls(int usualPort) {
      this.usualPort = usualPort;
    }
  }

  public static final Setting<Map<Outcome, List<String>>> TO =
      new Setting<>("to", Map.of(), MailSettings::parseRecipients);

  private static final Setting<String> HOST = new Setting<>("host", "", MailSettings::parseHost);
  private static final Setting<Integer> PORT = Setting.whole("port", 0, 1, 65_535);
  private static final Setting<Tls> TLS = Setting.choice("tls", Tls.STARTTLS);
  private static final Setting<String> USER = Setting.words("user", "");
  private static final Setting<Mailbox> FROM =
      new Setting<>("from", new Mailbox("", ""), MailSettings::parseMailbox);
  private static final Setting<String> CERTIFICATE = Setting.words("certificate", "");
  private static final Setting<Integer> TIMEOUT_SECONDS =
      Setting.whole("timeout-seconds", 15, 1, 600);

  public static final List<Setting<?>> SETTINGS =
      List.of(
          HOST,
          PORT,
          TLS,
          USER,
          FROM,
          TO,
          CERTIFICATE,
          TIMEOUT_SECONDS,
          Setting.secret(PASSWORD_VARIABLE));

  /** Empty if no mail is asked for. It refuses a section that is half filled in. */
  public static Optional<MailSettings> of(Settings settings) {
    Map<String, Boolean> given =
        new TreeMap<>(
            Map.of(
                HOST.name(),
                settings.has(HOST),
                FROM.name(),
                settings.has(FROM),
                TO.name(),
                !settings.get(TO).isEmpty()));
    if (!given.containsValue(true)) {
      return Optional.empty();
    }
    given.values().removeIf(Boolean::booleanValue);
    if (!given.isEmpty()) {
      throw new SetupException(
          text(
              "mail.settings-missing",
              String.join(", ", given.keySet()),
              "mail: {host: smtp.example.com, from: rayic@example.com, to: {blocked: [ops@example.com]}}"));
    }
    Tls tls = settings.get(TLS);
    return Optional.of(
        new MailSettings(
            settings.get(HOST),
            settings.has(PORT) ? settings.get(PORT) : tls.usualPort,
            tls,
            settings.get(USER),
            settings.get(FROM),
            settings.get(TO),
            settings.get(CERTIFICATE),
            settings.get(TIMEOUT_SECONDS)));
  }

  public String server() {
    return host + ":" + port;
  }

  private static String parseHost(String written) {
    if (!written.matches("[\\w.-]+|[\\p{XDigit}.]*:[\\p{XDigit}.]*:[\\p{XDigit}:.]*")) {
      throw Setting.expected(text("mail.expected-host"));
    }
    return written;
  }

  private static Mailbox parseMailbox(String written) {
    return Mailbox.parse(written)
        .orElseThrow(() -> Setting.expected(text("mail.expected-address")));
  }

  private static Map<Outcome, List<String>> parseRecipients(String written) {
    Map<Outcome, List<String>> recipients = new EnumMap<>(Outcome.class);
    for (String line : written.lines().toList()) {
      List<String> cells = List.of(line.split("\t", -1));
      Outcome outcome =
          Names.constant(Outcome.class, cells.get(0))
              .filter(any -> cells.size() > 1)
              .orElseThrow(
                  () ->
                      Setting.expected(
                          text(
                              "mail.expected-recipients",
                              "{blocked: [ops@example.com]}",
                              Names.labels(Outcome.class))));
      List<String> addresses =
          cells.stream()
              .skip(1)
              .filter(cell -> !cell.isEmpty())
              .map(MailSettings::parseRecipient)
              .distinct()
              .toList();
      if (!addresses.isEmpty()) {
        recipients.put(outcome, addresses);
      }
    }
    return recipients;
  }

  private static String parseRecipient(String written) {
    return Mailbox.parse(written)
        .map(Mailbox::address)
        .orElseThrow(() -> Setting.expected(text("mail.expected-addresses", written)));
  }
}
