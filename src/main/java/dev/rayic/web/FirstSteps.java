package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.inputs.InspectInputs;
import dev.rayic.app.review.ReviewDay;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.FundEntry;
import dev.rayic.report.html.Shown;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What leads from an empty folder to a first price. Tonight shows it until a day is stored.
 *
 * @param alone whether there is no funds.yml yet, and so nothing else to show
 */
@Shown("desk/first-steps")
@Help("setup#starting-from-nothing")
record FirstSteps(boolean alone, List<Step> steps) {
  record Step(Text name, Text hint, String link, boolean done) {}

  static @Nullable FirstSteps of(Desk desk, Visit visit, InspectInputs.DayFiles files) {
    if (!desk.workspace.read(open -> ReviewDay.days(open).isEmpty())) {
      return null;
    }
    List<Accounts.Account> working =
        desk.accounts.all().stream()
            .filter(account -> account.may(Accounts.Role.PREPARER))
            .toList();
    boolean hasFunds = !files.funds().isEmpty();
    return new FirstSteps(
        FundEntry.findFile(desk.folders()).isEmpty(),
        List.of(
            new Step(
                text("form.add-fund"),
                text("web.step-fund"),
                visit.link(hasFunds ? "/setup" : "/setup/fund"),
                hasFunds),
            new Step(
                text("web.step-approver"),
                text("web.step-approver-hint"),
                visit.link("/accounts"),
                working.size() > 1
                    && working.stream().anyMatch(account -> account.may(Accounts.Role.APPROVER))),
            new Step(
                text("web.switch-approval-on"),
                text("web.step-approval-hint"),
                visit.link("/setup") + "#approval",
                ApprovalSwitchController.State.of(desk).required()),
            new Step(
                text("web.step-files"),
                text("web.step-files-hint"),
                visit.link("/files"),
                !files.inBooks().isEmpty() && !files.arrived().isEmpty()),
            new Step(text("web.run"), text("web.step-run-hint"), visit.link("/run"), false)));
  }
}
