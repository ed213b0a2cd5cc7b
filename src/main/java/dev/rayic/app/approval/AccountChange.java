package dev.rayic.app.approval;

import dev.rayic.core.Names;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/**
 * What someone did to an account. It is kept in the accounts' own file, so that a change and its
 * record are written together.
 *
 * @param role the account's role afterwards, or the one that it had when it was removed
 * @param atDesk whether the author had logged in, and did not use a command
 */
public record AccountChange(
    Instant at, String by, Act act, String account, Accounts.Role role, boolean atDesk) {
  /** PASSWORD is by the account's owner or by a command, and RESET by an admin at the desk. */
  public enum Act {
    ADDED,
    ROLE,
    PASSWORD,
    RESET,
    REMOVED,
    /** These two concern no account, but whether prices need approval. */
    APPROVAL_ON,
    APPROVAL_OFF
  }

  private static final String MARK = "#";

  /** Empty if the line is no change. */
  static Optional<AccountChange> of(String line) {
    String[] parts = line.split("\t", -1);
    if (parts.length != 7 || !parts[0].equals(MARK)) {
      return Optional.empty();
    }
    try {
      Instant at = Instant.parse(parts[1]);
      return Names.constant(Act.class, parts[3])
          .flatMap(
              act ->
                  Names.constant(Accounts.Role.class, parts[5])
                      .map(
                          role ->
                              new AccountChange(
                                  at, parts[2], act, parts[4], role, parts[6].equals("desk"))));
    } catch (DateTimeParseException spoilt) {
      // It stays in the file, and must not keep everyone from logging in.
      return Optional.empty();
    }
  }

  String line() {
    return String.join(
        "\t",
        MARK,
        at.toString(),
        by.replaceAll("\\p{Cntrl}", " "),
        Names.label(act),
        account,
        Names.label(role),
        atDesk ? "desk" : "command");
  }

  boolean isOf(String name) {
    return Names.key(account).equals(Names.key(name));
  }

  boolean setsPassword() {
    return act == Act.ADDED || act == Act.PASSWORD || act == Act.RESET;
  }

  /** Whether an admin chose the password for someone else, and so knows it. */
  boolean handsOverPassword() {
    return atDesk && setsPassword() && !isOf(author());
  }

  /** The name without its machine. */
  String author() {
    return by.replaceFirst("@.*", "");
  }
}
