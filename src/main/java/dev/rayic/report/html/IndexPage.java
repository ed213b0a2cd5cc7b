package dev.rayic.report.html;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.report.table.FindingsTable;
import dev.rayic.report.table.OverviewTable;
import dev.rayic.report.table.ReportTable;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** index.html: the limit breaches, all funds, and the findings that belong to none. */
public final class IndexPage implements ReportWriter {
  @Shown("index")
  record View(
      String summary,
      boolean anyBlocked,
      @Nullable TableView breaches,
      TableView prices,
      List<TableView> findings) {}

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
    ReportTable prices = overview.table();
    ReportTable breaches = overview.breaches();
    long blocked = overview.blocked();
    Text summary = text("report.priced-and-blocked", prices.entries().size() - blocked, blocked);
    TableView breached = breaches.entries().isEmpty() ? null : linked(breaches);
    List<TableView> findings = tables.unlessEmpty(FindingsTable.ofAll(otherFindings));
    View view = new View(language.say(summary), blocked > 0, breached, linked(prices), findings);
    pages.write("index.html", language.say(text("report.fund-prices")), view);
  }

  private TableView linked(ReportTable table) {
    return tables.of(table, entry -> Pages.pageOf(String.valueOf(entry.cells().get(0))));
  }
}
