package dev.rayic.mail;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An e-mail address, and the name that may stand before it. Every command reads the settings, so
 * this loads nothing of the mail library.
 */
public record Mailbox(String name, String address) {
  /** Reads {@code ops@example.com} or {@code Fon Operasyon <ops@example.com>}. */
  public static Optional<Mailbox> parse(String written) {
    String atom = "[\\w!#$%&'*+/=?^`{|}~-]+";
    String address = atom + "(?:\\." + atom + ")*@[A-Za-z0-9-]+(?:\\.[A-Za-z0-9-]+)*";
    Matcher named = Pattern.compile("\"?([^<>@\"\\p{Cc}]*)\"? *<(.*)>").matcher(written);
    Mailbox read =
        named.matches()
            ? new Mailbox(named.group(1).strip(), named.group(2))
            : new Mailbox("", written);
    return Optional.of(read)
        .filter(any -> read.address.length() < 255 && read.address.matches(address));
  }

  String domain() {
    return address.substring(address.indexOf('@') + 1);
  }
}
