package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.ChangeAccounts;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.report.html.Shown;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The page behind the one-time link. It needs no login, but the link's key. */
@RestController
record FirstAdminController(Desk desk) {
  static final String ROUTE = "/first-admin";

  @Shown("desk/first-admin")
  @Help("desk#accounts")
  record Page(boolean open, boolean hasAccounts, String key, String name, @Nullable Text fault) {}

  @GetMapping(ROUTE)
  ResponseEntity<String> form(Visit visit, @RequestParam(defaultValue = "") String key) {
    return page(visit, key, "", null);
  }

  @PostMapping(ROUTE)
  ResponseEntity<String> make(
      Visit visit,
      @RequestParam String key,
      @RequestParam String name,
      @RequestParam String password,
      @RequestParam String again) {
    String account = name.strip();
    ChangeAccounts change =
        new ChangeAccounts(desk.accounts, desk.environment.operator().as(account), true);
    try {
      if (!desk.firstAdmin.spend(
          key, () -> change.makeFirstAdmin(account, NewPassword.of(password, again)))) {
        return page(visit, key, name, null);
      }
    } catch (SetupException refused) {
      return page(visit, key, name, refused.findings().get(0).message());
    }
    visit.tell(Tone.GOOD, text("web.first-admin-made", account));
    return Visit.redirect("/login");
  }

  private ResponseEntity<String> page(Visit visit, String key, String name, @Nullable Text fault) {
    boolean open = desk.firstAdmin.fits(key) && !desk.accounts.hasAdmin();
    return visit.page(
        !open ? HttpStatus.GONE : fault == null ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT,
        null,
        text("web.first-admin"),
        new Page(open, !desk.accounts.all().isEmpty(), key, name, fault));
  }
}
