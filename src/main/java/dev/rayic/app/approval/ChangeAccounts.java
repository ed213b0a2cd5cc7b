package dev.rayic.app.approval;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.workspace.Operator;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Adds, changes and removes accounts, and puts each change on record with its author.
 *
 * @param atDesk whether the author has logged in
 */
public record ChangeAccounts(Accounts accounts, Operator author, boolean atDesk) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\d][\\p{L}\\d._-]{0,39}");

  /** The password is asked for only if the name is free. */
  public void add(String name, Accounts.Role role, Supplier<String> password) {
    requireFree(name);
    Accounts.Account account = new Accounts.Account(name, role, Accounts.hash(password.get()));
    accounts.edit(
        () -> {
          requireFree(name);
          return edit(AccountChange.Act.ADDED, account);
        });
  }

  /**
   * Only while there is no admin. An account that exists becomes one if the password is its own, so
   * that nobody needs a second name.
   */
  public void makeFirstAdmin(String name, String password) {
    accounts.edit(
        () -> {
          if (accounts.hasAdmin()) {
            throw new SetupException(text("app.admin-exists"));
          }
          if (accounts.find(name).isEmpty()) {
            requireFree(name);
            return edit(
                AccountChange.Act.ADDED,
                new Accounts.Account(name, Accounts.Role.ADMIN, Accounts.hash(password)));
          }
          Accounts.Account own =
              accounts
                  .logIn(name, password)
                  .orElseThrow(() -> new SetupException(text("app.not-its-password", name)));
          return edit(
              AccountChange.Act.ROLE,
              new Accounts.Account(own.name(), Accounts.Role.ADMIN, own.passwordHash()));
        });
  }

  public void changeRole(String name, Accounts.Role role) {
    accounts.edit(
        () -> {
          Accounts.Account account = existing(name);
          if (account.role() == role) {
            throw new SetupException(text("app.same-role", account.name()));
          }
          requireAnotherAdmin(account);
          return edit(
              AccountChange.Act.ROLE,
              new Accounts.Account(account.name(), role, account.passwordHash()));
        });
  }

  public void changePassword(String name, Supplier<String> password) {
    AccountChange.Act act =
        !isAuthor(existing(name)) && atDesk ? AccountChange.Act.RESET : AccountChange.Act.PASSWORD;
    String hash = Accounts.hash(password.get());
    accounts.edit(
        () -> {
          Accounts.Account account = existing(name);
          return edit(act, new Accounts.Account(account.name(), account.role(), hash));
        });
  }

  public void remove(String name) {
    accounts.edit(
        () -> {
          Accounts.Account account = existing(name);
          requireAnotherAdmin(account);
          return new Accounts.Edit(change(AccountChange.Act.REMOVED, account), null);
        });
  }

  /** It holds for every run in this home, beside the setting, which it cannot switch off. */
  public void switchApproval(boolean on) {
    if (Files.exists(accounts.home().approvalSwitch()) != on) {
      accounts.edit(
          () ->
              new Accounts.Edit(
                  new AccountChange(
                      author.clock().instant(),
                      author.who(),
                      on ? AccountChange.Act.APPROVAL_ON : AccountChange.Act.APPROVAL_OFF,
                      "",
                      Accounts.Role.ADMIN,
                      atDesk),
                  null));
    }
  }

  private boolean isAuthor(Accounts.Account account) {
    return Names.key(account.name()).equals(Names.key(author.name()));
  }

  private void requireFree(String name) {
    if (!NAME.matcher(name).matches() || accounts.find(name).isPresent()) {
      throw new SetupException(text("app.bad-account-name", name));
    }
  }

  private void requireAnotherAdmin(Accounts.Account leaving) {
    if (accounts.all().stream()
        .filter(account -> account.may(Accounts.Role.ADMIN))
        .toList()
        .equals(List.of(leaving))) {
      throw new SetupException(text("app.last-admin", leaving.name()));
    }
  }

  private Accounts.Account existing(String name) {
    return accounts
        .find(name)
        .orElseThrow(() -> new SetupException(text("app.unknown-account", name)));
  }

  private Accounts.Edit edit(AccountChange.Act act, Accounts.Account after) {
    return new Accounts.Edit(change(act, after), after);
  }

  private AccountChange change(AccountChange.Act act, Accounts.Account account) {
    return new AccountChange(
        author.clock().instant(), author.who(), act, account.name(), account.role(), atDesk);
  }
}
