package dev.rayic.app.review;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.report.FileNames;
import dev.rayic.report.FundDay;
import dev.rayic.report.Language;
import dev.rayic.report.xlsx.BooksWorkbook;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.workspace.StoredRevisions;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The closing books of a day's funds, as a workbook.
 *
 * @param revisions those that have a ledger
 * @param blocked the funds that have no price, and so no closing books
 */
public record ExportBooks(
    String fileName, List<Revision> revisions, List<String> blocked, PriceHistory prices) {
  /**
   * Of one fund if it is named. With no number, of the revision that stands, or else of the latest.
   */
  public static ExportBooks of(
      Workspace workspace, LocalDate date, @Nullable String fund, @Nullable Integer number) {
    PriceHistory prices = workspace.prices();
    FundHistory history = FundHistory.ofMarket(prices);
    List<Revision> chosen =
        StoredRevisions.of(prices, date, fund).stream()
            .collect(
                Collectors.groupingBy(
                    each -> Names.key(each.fund()), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(
                all ->
                    history
                        .standing(all.get(0).fund(), date)
                        .filter(any -> number == null)
                        .orElseGet(() -> StoredRevisions.pick(all, number)))
            .toList();
    List<String> blocked = chosen.stream().filter(Revision::isBlocked).map(Revision::fund).toList();
    List<Revision> kept =
        chosen.stream()
            .filter(each -> !each.isBlocked() && history.hasSection(each, ClosingBooks.class))
            .toList();
    if (kept.isEmpty()) {
      throw new SetupException(
          blocked.isEmpty() ? text("app.no-closing-books", date) : leftOut(blocked));
    }
    return new ExportBooks(
        "books-" + date + (fund == null ? "" : "-" + FileNames.of(kept.get(0).fund())) + ".xlsx",
        kept,
        blocked,
        prices);
  }

  public static Text leftOut(List<String> blocked) {
    return text("app.blocked-have-no-books", Names.few(blocked));
  }

  public void write(OutputStream out, Language language) throws IOException {
    FundHistory history = FundHistory.ofMarket(prices);
    BooksWorkbook.write(
        out,
        revisions.stream()
            .map(
                each ->
                    BooksWorkbook.FundBooks.of(
                            FundDay.of(
                                prices, each, each.lastRunId(), prices.result(each), history))
                        .orElseThrow()),
        language);
  }

  /** Writes it under reports/books, and gives its path. */
  public Path save(HomeFolder home, Language language) throws IOException {
    Path file = home.reports().resolve("books").resolve(fileName);
    DurableFiles.writeWhole(file, out -> write(out, language), home.scratch());
    return file;
  }
}
