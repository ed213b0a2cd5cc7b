package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.approval.ChangeAccounts;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.setup.Config;
import dev.rayic.settings.AppSettings;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Lets an admin say whether prices need a second person's approval. */
@RestController
record ApprovalSwitchController(Desk desk) {
  /** {@code bySetting} says that rayic.yml asks for approval, so that the switch cannot end it. */
  record State(boolean required, boolean bySetting, boolean maySwitch) {
    static State of(Desk desk) {
      Config config = AppSettings.read(desk.folders());
      boolean bySetting = config.section(AppSettings.APPROVAL).get(AppSettings.APPROVAL_REQUIRED);
      return new State(
          AppSettings.requiresApproval(config, desk.environment.home()),
          bySetting,
          !bySetting
              && Visit.loggedIn().filter(account -> account.may(Accounts.Role.ADMIN)).isPresent());
    }
  }

  @PostMapping("/setup/approval")
  @Needs(Accounts.Role.ADMIN)
  ResponseEntity<String> set(Visit visit, @RequestParam boolean required) {
    return visit.after(
        visit.link("/setup"),
        () -> {
          if (!required && State.of(desk).bySetting()) {
            throw new SetupException(text("web.approval-by-setting"));
          }
          new ChangeAccounts(desk.accounts, visit.operator(), true).switchApproval(required);
          visit.tell(
              Tone.GOOD, required ? text("web.approval-now-on") : text("web.approval-now-off"));
        });
  }
}
