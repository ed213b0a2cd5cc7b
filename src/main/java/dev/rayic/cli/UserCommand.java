package dev.rayic.cli;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.approval.ChangeAccounts;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Add, list or remove the desk's accounts, or change a password. A password is read twice, from the terminal or standard input.")
final class UserCommand extends Subcommand {
  private enum Action {
    ADD,
    LIST,
    REMOVE,
    PASSWORD
  }

  @Parameters(index = "0", paramLabel = "ACTION", description = "add, list, remove or password.")
  private Action action = Action.LIST;

  @Parameters(index = "1", paramLabel = "NAME", arity = "0..1", description = "The account.")
  private String name = "";

  @Option(
      names = "--role",
      paramLabel = "ROLE",
      description = "For add: viewer, preparer, approver or admin.")
  private Accounts.@Nullable Role role;

  @Override
  int run() {
    requireNonNull(config());
    if ((action != Action.LIST && name.isEmpty()) || (action == Action.ADD) != (role != null)) {
      throw new SetupException(
          text(
              "app.write-one-of",
              "user add NAME --role viewer|preparer|approver|admin; user list; user remove NAME; user password NAME"));
    }
    Accounts accounts = new Accounts(home());
    ChangeAccounts change = new ChangeAccounts(accounts, environment().operator(), false);
    switch (action) {
      case ADD -> change.add(name, requireNonNull(role), this::password);
      case PASSWORD -> change.changePassword(name, this::password);
      case REMOVE -> change.remove(name);
      case LIST -> {}
    }
    console()
        .table(
            0,
            "ll",
            List.of(text("common.account"), text("app.role")),
            accounts.all().stream()
                .map(account -> List.of(account.name(), Names.label(account.role())))
                .toList());
    return ExitCode.DONE;
  }

  private String password() {
    String first = process().secrets().apply(language().say(text("common.password")) + ": ");
    if (!first.equals(
        process().secrets().apply(language().say(text("app.repeat-password")) + ": "))) {
      throw new SetupException(text("app.passwords-differ"));
    }
    // An older Windows console hands on a zero for each letter outside ASCII.
    if (first.indexOf('\0') >= 0) {
      throw new SetupException(text("app.password-letters-lost"));
    }
    return first;
  }
}
