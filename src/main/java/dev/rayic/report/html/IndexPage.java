package dev.rayic.report.html;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.report.Language;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.table.FundTables;
import dev.rayic.report.table.OverviewTable;
import dev.rayic.report.table.ReportTable;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** index.html: the limit breaches, all funds, and the findings that belong to none. */
public final class IndexPage implements ReportWriter {
  private final Pages pages;
  private final TableViews tables;
  private final Language language;
  private final OverviewTable overview = new OverviewTable();

  public IndexPage(Path folder, RunRecord run, Language language) throws IOException {
    this.pages = new Pages(folder, run, language, false);
    this.tables = new TableViews(language);
    this.language = language;
  }

  @Override
  public Drafter drafter() {
    return funds -> () -> funds.forEach(overview::add);
  }

  @Override
  public void finish(List<Finding> otherFindings) throws IOException {
    Map<String, Object> page = new HashMap<>();
    ReportTable prices = overview.table();
    ReportTable breaches = overview.breaches();
    long blocked = overview.blocked();
    page.put(
        "summary",
        language.say(
            text("report.priced-and-blocked", prices.entries().size() - blocked, blocked)));
    page.put("anyBlocked", blocked > 0);
    page.put("breaches", breaches.entries().isEmpty() ? List.of() : linked(breaches));
    page.put("prices", linked(prices));
    page.put("findings", tables.unlessEmpty(FundTables.findingsOfAll(otherFindings)));
    pages.write("index.html", Templates.INDEX, language.say(text("report.fund-prices")), page);
  }

  private TableViews.TableView linked(ReportTable table) {
    return tables.of(table, entry -> Pages.pageOf(String.valueOf(entry.cells().get(0))));
  }
}
