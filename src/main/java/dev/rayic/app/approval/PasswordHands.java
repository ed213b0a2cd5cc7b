package dev.rayic.app.approval;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Text;
import dev.rayic.revision.Revision;
import dev.rayic.workspace.Operator;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An admin who chooses someone's password can log in as them. So an approval says when someone with
 * a hand in the price has lately chosen the approver's. It is not refused, since a colleague who
 * has forgotten a password must still be able to approve tonight.
 */
final class PasswordHands {
  /**
   * Long enough for the account's owner to come back from leave, and find that their password is
   * gone.
   */
  private static final Duration LATELY = Duration.ofDays(31);

  private final Operator approver;
  private final FourEyes eyes;
  private final List<AccountChange> handedOver;

  PasswordHands(List<AccountChange> changes, Operator approver, FourEyes eyes) {
    this.approver = approver;
    this.eyes = eyes;
    Instant since = approver.clock().instant().minus(LATELY);
    // An admin may go through an account that they have made for the purpose, so its makers count
    // too.
    Set<String> accounts = new HashSet<>(Set.of(approver.name()));
    List<AccountChange> found = new ArrayList<>();
    for (int i = changes.size() - 1; i >= 0; i--) {
      AccountChange change = changes.get(i);
      if (change.handsOverPassword()
          && change.at().isAfter(since)
          && accounts.stream().anyMatch(change::isOf)) {
        found.add(change);
        accounts.add(change.author());
      }
    }
    this.handedOver = List.copyOf(found);
  }

  /** The latest first. */
  Stream<Text> remarks(Revision revision) {
    return handedOver.stream()
        .filter(change -> eyes.bar(approver.as(change.author()), revision).isPresent())
        .map(PasswordHands::remark)
        .distinct();
  }

  private static Text remark(AccountChange change) {
    LocalDate day = LocalDate.ofInstant(change.at(), BusinessCalendar.ISTANBUL);
    return change.act() == AccountChange.Act.ADDED
        ? text("app.account-made-by-hand", change.author(), change.account(), day)
        : text("app.password-reset-by-hand", change.author(), change.account(), day);
  }
}
