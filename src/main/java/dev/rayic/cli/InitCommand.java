package dev.rayic.cli;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Write a data folder to start from.")
final class InitCommand extends Subcommand {
  private static final List<String> TEMPLATES =
      List.of(
          "funds.yml",
          "coupons.csv",
          "instruments/debt.csv",
          "instruments/deals.csv",
          "books/positions.csv",
          "books/balances.csv",
          "books/units.csv",
          "books/pending.csv",
          "books/overrides.csv");

  @Parameters(
      paramLabel = "DIR",
      description = "The folder to write. No file in it is overwritten.")
  private Path folder = Path.of(".");

  @Override
  int run() throws IOException {
    LocalDate day = staticData(folders()).calendar().minus(process().today(), 0);
    Map<Path, String> files = new LinkedHashMap<>();
    TEMPLATES.forEach(
        name -> files.put(folder.resolve(name.replace("books/", BooksReader.folder(day))), name));
    Optional<Path> taken =
        Stream.concat(
                files.keySet().stream().filter(Files::exists),
                Stream.of(folder).filter(Files::isRegularFile))
            .findFirst();
    if (taken.isPresent()) {
      throw new SetupException(
          text("{0} exists already. Give a new or empty folder.", taken.get()));
    }
    for (Map.Entry<Path, String> file : files.entrySet()) {
      Files.createDirectories(requireNonNull(file.getKey().getParent()));
      try (InputStream template =
          requireNonNull(InitCommand.class.getResourceAsStream("/init/" + file.getValue()))) {
        Files.copy(template, file.getKey());
      }
    }
    Files.createDirectories(folder.resolve("market"));
    console()
        .say(
            text(
                "Wrote {0}, with one fund that holds only cash. Describe your funds in funds.yml, put the publishers' files in market/, and run:",
                folder));
    console().say(2, Text.verbatim("rayic run --data \"" + folder + "\" --date " + day));
    return ExitCode.DONE;
  }
}
