package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Header;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Sheet;
import dev.rayic.ingest.table.Tables;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Says what it means that a sheet among the day's books has none of their tables. */
record UnknownSheets(Edition edition, Predicate<String> isFund) {
  /** An error if it may hold books all the same, and nothing if it plainly holds none. */
  Optional<Finding> describe(Sheet sheet, List<Layout> tried) {
    if (sheet.firstRows().isEmpty() || SheetContent.isOurReport(sheet)) {
      return Optional.empty();
    }
    Text advice =
        sheet.name().isEmpty()
            ? text("books.hint-move-file-out")
            : text("books.hint-ignore-in-config", BookSettings.lineToIgnore(sheet));
    Optional<Text> misplaced =
        StrayFiles.adviceInADaysFolder(
            sheet.name().isEmpty() ? Inputs.nameOf(sheet.file()) : sheet.name());
    Finding finding =
        sheet.isWebPage() || SheetContent.mayHoldBooks(sheet, isFund)
            ? Finding.error(
                Code.BAD_FILE,
                text(
                    "books.books-part-unreadable",
                    misplaced.orElse(lackingHeadings(sheet, tried)),
                    advice))
            : Finding.warning(
                Code.UNKNOWN_FILE,
                misplaced
                    .map(move -> text("{0} {1}", move, advice))
                    .orElse(text("books.no-books-table", advice)));
    return Optional.of(finding.at(sheet.origin()));
  }

  private Text lackingHeadings(Sheet sheet, List<Layout> tried) {
    Layout nearest =
        sheet
            .nearest(tried)
            .filter(header -> header.missing().size() < header.layout().required().size())
            .map(Header::layout)
            .orElse(BookKind.POSITIONS.layout(edition));
    return Tables.noHeader(List.of(sheet), nearest).reason();
  }
}
