package dev.rayic.ingest.books;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.ingest.file.Inputs;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * The books that init writes. They give way to the user's own, so that a workbook put beside them
 * is not passed over for an example.
 */
public final class ExampleBooks {
  public static final String WORKBOOK = "books/defter.xlsx";

  private ExampleBooks() {}

  /**
   * A file of the data folder that init writes, such as books/units.csv. A replay compares with the
   * books among them, so those never change.
   */
  public static byte[] file(String name) {
    try (InputStream template =
        requireNonNull(ExampleBooks.class.getResourceAsStream("/init/" + name), name)) {
      return template.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean isUntouched(BookKind kind, String path, Inputs inputs) {
    return kind.entersPrice()
        && path.endsWith(".csv")
        && Arrays.equals(inputs.read(path), file("books/" + Names.label(kind) + ".csv"));
  }
}
