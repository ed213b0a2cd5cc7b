package dev.rayic.report.html;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.report.table.FindingsTable;
import dev.rayic.report.table.OverviewTable;
import dev.rayic.report.table.ReportTable;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** index.html: the limit breaches, all funds, and the findings that belong to none. */
public final class IndexPage implements ReportWriter {

  public static final String FILE = "index.html";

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
    return overview.drafter();
  }

  @Override
  public void finish(List<Finding> otherFindings) throws IOException {
    ReportTable prices = overview.table();
    ReportTable breaches = overview.breaches();
    long blocked = overview.blocked();
    Text summary = text("report.priced-and-blocked", prices.entries().size() - blocked, blocked);
    if (overview.fallen() > 0) {
      summary = text("{0} {1}", summary, text("report.fallen-prices", overview.fallen()));
    }
    TableView breached = breaches.entries().isEmpty() ? null : linked(breaches);
    List<TableView> findings = tables.unlessEmpty(FindingsTable.ofAll(otherFindings));
    View view =
        new View(
            language.say(summary),
            blocked + overview.fallen() > 0,
            breached,
            linked(prices),
            findings);
    pages.write(FILE, language.say(text("report.fund-prices")), view);
  }

  private TableView linked(ReportTable table) {
    return tables.of(table, entry -> Pages.pageOf(String.valueOf(entry.cells().get(0))));
  }

  /** That of the page in a folder, if there is one. */
  public static Optional<Language> language(Path folder) {
    try {
      String page = new String(Files.readAllBytes(folder.resolve(FILE)), UTF_8);
      return Arrays.stream(Language.values())
          .filter(each -> page.contains("<html lang=\"" + Names.label(each) + "\""))
          .findFirst();
    } catch (IOException noPage) {
      return Optional.empty();
    }
  }
}
