package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.AccountChange;
import dev.rayic.app.approval.Accounts;
import dev.rayic.app.approval.ChangeAccounts;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews;
import dev.rayic.report.table.ReportColumns;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/**
 * Everyone changes their own password here and sees what was done to the accounts, and an admin
 * manages them.
 */
@RestController
record AccountsController(Desk desk) {
  static final String ROUTE = "/accounts";
  static final String OWN_PASSWORD = "/accounts/password";

  /** {@code typed} is what a refused form for a new account had. */
  @Shown("desk/accounts")
  @Help("desk#accounts")
  record Page(
      boolean mustChange,
      boolean manages,
      List<Member> members,
      String typed,
      List<RoleOption> roles,
      List<TableViews.TableView> changes) {}

  record Member(String name, Text role, List<RoleOption> roles, boolean own) {}

  record RoleOption(String code, Text name, boolean chosen) {
    static List<RoleOption> all(Accounts.Role chosen) {
      return Arrays.stream(Accounts.Role.values())
          .map(role -> new RoleOption(role.name(), DeskFrame.nameOf(role), role == chosen))
          .toList();
    }
  }

  @GetMapping(ROUTE)
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<String> accounts(Visit visit) {
    return page(visit, HttpStatus.OK, "", Accounts.Role.PREPARER);
  }

  private ResponseEntity<String> page(
      Visit visit, HttpStatus status, String typed, Accounts.Role role) {
    Accounts.Account own = Visit.loggedIn().orElseThrow();
    boolean mustChange = desk.accounts.hasHandedOverPassword(own.name());
    List<Member> members =
        desk.accounts.all().stream()
            .map(
                each ->
                    new Member(
                        each.name(),
                        DeskFrame.nameOf(each.role()),
                        RoleOption.all(each.role()),
                        each.equals(own)))
            .toList();
    return visit.page(
        status,
        null,
        text("web.accounts"),
        new Page(
            mustChange,
            own.may(Accounts.Role.ADMIN) && !mustChange,
            members,
            typed,
            RoleOption.all(role),
            changes(visit)));
  }

  /** The latest first. */
  private List<TableViews.TableView> changes(Visit visit) {
    List<AccountChange> changes = new ArrayList<>(desk.accounts.changes());
    Collections.reverse(changes);
    return visit
        .tables()
        .unlessEmpty(
            new ReportColumns<AccountChange>()
                .shown(
                    Shape.CODE.named(text("web.account-changed-at")),
                    change -> visit.language().time(change.at()))
                .shown(Shape.CODE.named(text("common.account")), AccountChange::account)
                .shown(Shape.WORDS.named(text("web.changed")), AccountsController::describe)
                .shown(
                    Shape.WORDS.named(text("web.account-changed-by")),
                    change -> change.atDesk() ? change.by() : text("web.by-command", change.by()))
                .role(
                    change ->
                        change.act() == AccountChange.Act.RESET
                            ? ReportTable.Role.WARNING
                            : ReportTable.Role.PLAIN)
                .table(text("web.account-changes"), changes));
  }

  private static Text describe(AccountChange change) {
    return switch (change.act()) {
      case ADDED -> text("web.account-was-added", DeskFrame.nameOf(change.role()));
      case ROLE -> text("web.role-was-changed", DeskFrame.nameOf(change.role()));
      case PASSWORD -> text("web.password-was-changed");
      case RESET -> text("web.password-was-reset");
      case REMOVED -> text("web.account-was-removed");
      case APPROVAL_ON -> text("web.approval-switched-on");
      case APPROVAL_OFF -> text("web.approval-switched-off");
    };
  }

  /** This login goes on, and the account's others end. */
  @PostMapping(OWN_PASSWORD)
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<String> ownPassword(
      Visit visit,
      @RequestParam String current,
      @RequestParam String password,
      @RequestParam String again) {
    String name = visit.operator().name();
    return visit.after(
        visit.link(ROUTE),
        () -> {
          requirePassword(name, current);
          if (password.equals(current)) {
            throw new SetupException(text("web.same-password"));
          }
          change(visit).changePassword(name, () -> NewPassword.of(password, again));
          // It is the context that the session holds.
          SecurityContextHolder.getContext().setAuthentication(desk.logins.check(name, password));
          visit.tell(Tone.GOOD, text("web.own-password-changed"));
        });
  }

  /** Wrong ones count as they do at the login. */
  private void requirePassword(String name, String password) {
    try {
      desk.logins.check(name, password);
    } catch (LockedException paused) {
      throw new SetupException(text("web.too-many-wrong-passwords"));
    } catch (BadCredentialsException wrong) {
      throw new SetupException(text("web.wrong-present-password"));
    }
  }

  @PostMapping("/accounts/add")
  @Needs(Accounts.Role.ADMIN)
  ResponseEntity<String> add(
      Visit visit,
      @RequestParam String name,
      @RequestParam Accounts.Role role,
      @RequestParam String password,
      @RequestParam String again) {
    try {
      change(visit).add(name.strip(), role, () -> NewPassword.of(password, again));
    } catch (SetupException refused) {
      visit.tell(Tone.BAD, refused.findings().get(0).message());
      return page(visit, HttpStatus.UNPROCESSABLE_CONTENT, name, role);
    }
    visit.tell(Tone.GOOD, handOver(name.strip()));
    return Visit.redirect(visit.link(ROUTE));
  }

  @PostMapping("/accounts/role")
  @Needs(Accounts.Role.ADMIN)
  ResponseEntity<String> role(
      Visit visit, @RequestParam String name, @RequestParam Accounts.Role role) {
    return manage(
        visit,
        text("web.role-changed", name, DeskFrame.nameOf(role)),
        change -> change.changeRole(name, role));
  }

  @PostMapping("/accounts/reset")
  @Needs(Accounts.Role.ADMIN)
  ResponseEntity<String> reset(
      Visit visit,
      @RequestParam String name,
      @RequestParam String password,
      @RequestParam String again) {
    return manage(
        visit,
        handOver(name),
        change -> {
          // Or a browser that was left open would give the account away.
          if (desk.accounts.find(name).equals(Visit.loggedIn())) {
            throw new SetupException(text("web.reset-own-password"));
          }
          change.changePassword(name, () -> NewPassword.of(password, again));
        });
  }

  @PostMapping("/accounts/remove")
  @Needs(Accounts.Role.ADMIN)
  ResponseEntity<String> remove(Visit visit, @RequestParam String name) {
    return manage(visit, text("web.account-removed", name), change -> change.remove(name));
  }

  private static Text handOver(String name) {
    return text("web.hand-password-over", name);
  }

  private ResponseEntity<String> manage(Visit visit, Text done, Consumer<ChangeAccounts> work) {
    return visit.after(
        visit.link(ROUTE),
        () -> {
          work.accept(change(visit));
          visit.tell(Tone.GOOD, done);
        });
  }

  private ChangeAccounts change(Visit visit) {
    return new ChangeAccounts(desk.accounts, visit.operator(), true);
  }
}
