package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.inputs.InitDataFolder;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.books.ExampleBooks;
import dev.rayic.report.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Write a data folder to start from.")
final class InitCommand extends Subcommand {

  @Parameters(
      paramLabel = "DIR",
      description = "The folder to write. No file in it is overwritten.")
  private Path folder = Path.of(".");

  @Override
  int run() throws IOException {
    LocalDate day = staticData(folders()).calendar().minus(process().today(), 0);
    InitDataFolder.run(folder, day);
    console()
        .say(
            text(
                "app.data-folder-written", folder, ExampleBooks.WORKBOOK, BooksReader.folder(day)));
    String options = " --date " + day + (language() == Language.TR ? " --lang tr" : "");
    // A home of its own keeps real prices apart from those of the sample, which go to ./var.
    String home = folder.toAbsolutePath().normalize() + "-home";
    console().say(2, Text.verbatim("rayic fetch --data \"" + folder + "\"" + options));
    console()
        .say(
            2,
            Text.verbatim("rayic run --data \"" + folder + "\" --home \"" + home + "\"" + options));
    console().say(text("app.same-data-and-home"));
    return ExitCode.DONE;
  }
}
