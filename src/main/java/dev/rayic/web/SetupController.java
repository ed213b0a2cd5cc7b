package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.util.Comparator.comparing;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.ingest.setup.FundEntry;
import dev.rayic.ingest.setup.Yaml;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews;
import dev.rayic.settings.AppSettings;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The Set-up tab, which leads to the forms for what is described once and serves every day. */
@RestController
record SetupController(Desk desk) {
  private static final int LISTED = 100;

  @Shown("desk/setup")
  @Help("setup")
  record Page(
      List<SetupSection> sections,
      ApprovalSwitchController.State approval,
      String q,
      boolean searched,
      List<Listed> funds,
      @Nullable Text more,
      List<TableViews.TableView> findings) {}

  record Listed(String code, String name, Text type, Text books, String link) {
    static Listed of(Visit visit, Yaml entry) {
      return new Listed(
          entry.name(),
          entry.get("name").words(""),
          FundNames.of(entry.get("type").constant(Fund.Type.class).orElse(Fund.Type.STANDARD)),
          entry.get(FundFields.CARRIED_FROM).isPresent()
              ? text("form.books-carried")
              : text("form.books-supplied"),
          visit.link("/setup/fund", "fund", entry.name()));
    }
  }

  @Bean
  static Tab setupTab() {
    return new Tab(70, "/setup", text("web.setup"));
  }

  @GetMapping("/setup")
  @Needs(Role.VIEWER)
  ResponseEntity<String> setup(Visit visit, @RequestParam(defaultValue = "") String q) {
    List<Yaml> entries = List.of();
    List<Finding> faults = List.of();
    try {
      // A fund with a fault is listed too, since its form may mend it.
      entries = FundEntry.all(desk.folders());
      faults = entries.isEmpty() ? faults : FundForm.readFunds(AppSettings.load(desk.folders()));
    } catch (SetupException wrong) {
      faults = wrong.findings();
    }
    Predicate<String> search = Names.search(q);
    List<Yaml> found =
        entries.stream()
            .filter(entry -> search.test(entry.name() + " " + entry.get("name").words("")))
            .sorted(comparing(Yaml::name))
            .toList();
    return visit.page(
        setupTab(),
        new Page(
            SetupSection.all(),
            ApprovalSwitchController.State.of(desk),
            q,
            !q.isBlank(),
            found.stream().limit(LISTED).map(entry -> Listed.of(visit, entry)).toList(),
            found.size() > LISTED ? text("form.first-funds", LISTED, found.size()) : null,
            visit.findings(faults)));
  }
}
