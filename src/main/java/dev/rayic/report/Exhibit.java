package dev.rayic.report;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;

/**
 * An input of a price, as a fund's evidence gives it.
 *
 * @param hash of the whole file
 * @param rows how many an extract has
 * @param content empty if it is only listed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Exhibit(String path, String hash, Form form, int rows, byte[] content) {
  /** How much of the file is given. The names are in inputs.csv. */
  public enum Form {
    WHOLE,
    EXTRACT,
    HASH_ONLY,
    LOST
  }

  public static Exhibit listed(String path, String hash, Form form) {
    return new Exhibit(path, hash, form, 0, new byte[0]);
  }

  public Exhibit named(String other) {
    return new Exhibit(other, hash, form, rows, content);
  }

  public Text describe() {
    return switch (form) {
      case WHOLE -> text("report.evidence-whole");
      case EXTRACT -> text("report.evidence-extract", rows);
      case HASH_ONLY -> text("report.evidence-hash-only");
      case LOST -> text("report.evidence-lost");
    };
  }
}
