package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.inputs.SetupChange;
import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.FundEntry;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Adds a fund to funds.yml, changes one, or removes one. */
@RestController
record SetupFundController(Desk desk) {
  private static final String ROUTE = "/setup/fund";

  @GetMapping(ROUTE)
  @Needs(Role.VIEWER)
  ResponseEntity<String> open(Visit visit, @RequestParam(defaultValue = "") String fund) {
    FundEntry entry = FundEntry.read(desk.folders(), fund);
    if (!fund.isEmpty() && !entry.exists()) {
      throw FundForm.gone(fund);
    }
    FundForm form = form(visit, entry.code());
    return page(visit, form.page(form.opened(entry), List.of(), form.dated(entry)));
  }

  @PostMapping(ROUTE)
  @Needs(Role.PREPARER)
  ResponseEntity<String> save(Visit visit, @RequestParam Map<String, String> typed) {
    FundForm form = form(visit, typed.getOrDefault("fund", ""));
    return new SetupForm(desk, visit, ROUTE, typed)
        .submit(
            folders -> form.draft(folders, typed),
            visit.link("/setup"),
            faults -> page(visit, form.page(typed, faults, List.of())));
  }

  private FundForm form(Visit visit, String fund) {
    return new FundForm(desk.folders(), fund, visit.date(), visit.language());
  }

  private static ResponseEntity<String> page(Visit visit, FundForm.Page page) {
    return visit.page(
        page.refusals().isEmpty() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT,
        SetupController.setupTab(),
        page.fund().isEmpty() ? text("form.add-fund") : text("form.fund-setup", page.fund()),
        page);
  }

  @PostMapping(ROUTE + "/remove")
  @Needs(Role.PREPARER)
  ResponseEntity<String> remove(
      Visit visit, @RequestParam String fund, @RequestParam Map<String, String> typed) {
    return new SetupForm(desk, visit, ROUTE + "/remove", typed)
        .submit(
            folders -> removal(visit, folders, fund),
            visit.link("/setup"),
            faults -> {
              faults.forEach(fault -> visit.tell(Tone.BAD, fault.placed()));
              return Visit.redirect(visit.link("/setup"));
            });
  }

  private static SetupForm.Proposal removal(Visit visit, Folders folders, String fund) {
    FundEntry entry = FundEntry.read(folders, fund);
    if (!entry.exists()) {
      throw FundForm.gone(fund);
    }
    if (FundEntry.all(folders).size() == 1) {
      throw new Refusal(Code.BAD_SETTING, text("form.last-fund", fund));
    }
    String path = FundEntry.fileIn(folders);
    return new SetupForm.Proposal(
        text("form.removing-fund", fund),
        List.of(
            new SetupForm.Difference(
                Text.verbatim(entry.code()),
                entry.get("name").words(fund),
                visit.say(text("form.fund-removed")))),
        // A fund that holds it would take its price from elsewhere, so this may concern any fund.
        SetupChange.draft(
            folders,
            path,
            "",
            old -> new FundEntry(path, old, fund).removed(),
            FundForm::readFunds));
  }
}
