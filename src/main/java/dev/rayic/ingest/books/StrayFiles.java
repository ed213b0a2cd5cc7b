package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.ExpensesReader;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the tables that lie where nothing reads them, since a provision in one would be lost. */
final class StrayFiles {
  private static final List<String> TABLES =
      List.of(
          "provisions",
          "overrides",
          "issuers",
          "coupons",
          ActionsReader.TABLE,
          ExpensesReader.TABLE);
  private static final Pattern TABLE_FILE = Pattern.compile("(?i).*\\.(csv|tsv|xlsx|xlsm|xls|ods)");

  /** What people call each of the tables, folded. */
  private static final Map<String, Pattern> NAMES =
      Map.of(
          ExpensesReader.TABLE,
          Pattern.compile("^(expenses?|giderler)$"),
          "provisions",
          Pattern.compile("provi[sz]|karsili[kg]"),
          "overrides",
          Pattern.compile("overr?ide|kurulkarar|kurulfiyat"),
          "issuers",
          Pattern.compile("issuer|ihracc?i"),
          "coupons",
          Pattern.compile("coupon|kupon"),
          ActionsReader.TABLE,
          Pattern.compile("(?<!trans)actions|ozsermaye|hakkullan"));

  private StrayFiles() {}

  /** Those at the top of the data folder, and directly in books/. It opens none. */
  static List<Finding> find(Inputs inputs) {
    Set<String> read = new HashSet<>(Set.of(DeskTables.ACTIONS));
    for (String table : TABLES) {
      try {
        inputs.table("", table).ifPresent(read::add);
      } catch (Refusal toldByItsReader) {
        read.addAll(inputs.list("").stream().filter(path -> resembles(path, table)).toList());
      }
    }
    // The settings may be kept in the data folder, with their tables beside them.
    inputs.list(Inputs.CONFIG).forEach(path -> read.add(Inputs.nameOf(path)));
    return Stream.concat(inputs.list("").stream(), inputs.list("books/").stream())
        .filter(path -> !read.contains(path))
        .flatMap(path -> describe(path).stream())
        .toList();
  }

  private static Optional<Finding> describe(String path) {
    if (path.equals(ExampleBooks.WORKBOOK)) {
      return Optional.of(
          Finding.info(Code.UNKNOWN_FILE, text("books.example-workbook-not-read"))
              .at(Origin.of(path)));
    }
    return TABLES.stream()
        .filter(table -> resembles(Inputs.nameOf(path), table))
        .findFirst()
        .map(table -> Finding.warning(Code.UNKNOWN_FILE, advice(table)))
        .or(
            () ->
                Optional.of(path)
                    .filter(TABLE_FILE.asMatchPredicate())
                    .map(
                        any ->
                            Finding.info(
                                Code.UNKNOWN_FILE,
                                text("books.stray-top-level-file", String.join(", ", TABLES)))))
        .map(finding -> finding.at(Origin.of(path)));
  }

  /** For a file or a sheet in a day's folder, if its name says that it belongs at the top. */
  static Optional<Text> adviceInADaysFolder(String name) {
    return TABLES.stream()
        .filter(table -> !table.equals("overrides") && resembles(name, table))
        .findFirst()
        .map(StrayFiles::advice);
  }

  private static boolean resembles(String name, String table) {
    String stem = Names.fold(name.replaceFirst("\\.\\w+$", ""));
    return requireNonNull(NAMES.get(table)).matcher(stem).find()
        || Names.distance(stem, table) <= 2;
  }

  private static Text advice(String table) {
    return text("books.stray-standing-table", table + ".csv");
  }
}
