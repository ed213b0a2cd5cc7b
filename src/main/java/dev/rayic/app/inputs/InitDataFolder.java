package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.SetupException;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.books.ExampleBooks;
import dev.rayic.report.xlsx.BooksTemplate;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a data folder to start from, and overwrites no file. */
public final class InitDataFolder {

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

  private InitDataFolder() {}

  public static void run(Path folder, LocalDate day) throws IOException {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    TEMPLATES.forEach(
        name ->
            files.put(
                folder.resolve(name.replace("books/", BooksReader.folder(day))),
                ExampleBooks.file(name, day)));
    ByteArrayOutputStream workbook = new ByteArrayOutputStream();
    BooksTemplate.write(workbook, day);
    files.put(folder.resolve(ExampleBooks.WORKBOOK), workbook.toByteArray());
    Optional<Path> taken =
        Stream.concat(
                files.keySet().stream().filter(Files::exists),
                Stream.of(folder).filter(Files::isRegularFile))
            .findFirst();
    if (taken.isPresent()) {
      throw new SetupException(text("app.data-folder-exists", taken.get()));
    }
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      Files.createDirectories(requireNonNull(file.getKey().getParent()));
      Files.write(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
    }
    Files.createDirectories(folder.resolve("market"));
  }
}
