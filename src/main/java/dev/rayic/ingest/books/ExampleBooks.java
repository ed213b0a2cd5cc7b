package dev.rayic.ingest.books;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.ingest.file.Inputs;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The books that init writes. They give way to the user's own, so that a workbook put beside them
 * is not passed over for an example.
 */
public final class ExampleBooks {
  public static final String WORKBOOK = "books/defter.xlsx";

  /** The opening books of the carried fund, which the examples of earlier releases lack. */
  private static final Map<String, String> CARRIED =
      Map.of(
          "books/balances.csv",
          "DEV,cash,TRY,1000000.00,Vadesiz hesap\n",
          "books/units.csv",
          "DEV,1000000,A\n");

  private ExampleBooks() {}

  /** A file of the data folder that init writes for a day, such as books/units.csv. */
  public static byte[] file(String name, LocalDate day) {
    return withCarried(name).replace("FIRST_DAY", day.toString()).getBytes(StandardCharsets.UTF_8);
  }

  private static String withCarried(String name) {
    return template(name) + CARRIED.getOrDefault(name, "");
  }

  /** A replay compares with the books among them, so those never change. */
  private static String template(String name) {
    try (InputStream template =
        requireNonNull(ExampleBooks.class.getResourceAsStream("/init/" + name), name)) {
      return new String(template.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean isUntouched(BookKind kind, String path, Inputs inputs) {
    // No journal is among them, since an untouched one would pass for a quiet day.
    if (!kind.entersPrice() || kind == BookKind.JOURNAL || !path.endsWith(".csv")) {
      return false;
    }
    String name = "books/" + Names.label(kind) + ".csv";
    byte[] bytes = inputs.read(path);
    return Stream.of(template(name), withCarried(name))
        .anyMatch(example -> Arrays.equals(bytes, example.getBytes(StandardCharsets.UTF_8)));
  }
}
