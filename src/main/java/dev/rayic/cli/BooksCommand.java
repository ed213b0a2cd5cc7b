package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.review.ExportBooks;
import dev.rayic.ingest.setup.Config;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Write a day's closing books to a workbook that Rayiç reads.")
final class BooksCommand extends StoredDayCommand {
  @Option(
      names = "--fund",
      paramLabel = "CODE",
      description = "Only this fund (default: each that has a ledger).")
  private @Nullable String fund;

  @Override
  int run(Workspace workspace, Config config) throws IOException {
    ExportBooks books = ExportBooks.of(workspace, day(), fund, null);
    console().say(text("app.books-written", books.save(workspace.home(), language())));
    if (books.blocked().isEmpty()) {
      return ExitCode.DONE;
    }
    console().say(ExportBooks.leftOut(books.blocked()));
    return ExitCode.ATTENTION;
  }
}
