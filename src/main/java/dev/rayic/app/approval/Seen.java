package dev.rayic.app.approval;

import dev.rayic.core.Text;
import dev.rayic.io.Sha256;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far the record went on the page that a decision comes from.
 *
 * @param run the last run that it showed
 * @param decisions how many had been made on its day; none for a page of several days
 * @param inputs a digest of what the page said of changed inputs; empty if it said nothing
 */
public record Seen(long run, int decisions, String inputs) {
  public Seen(long run, int decisions) {
    this(run, decisions, "");
  }

  /** From a form's field. */
  public static Seen valueOf(String field) {
    String[] parts = field.split("-", 3);
    return new Seen(
        Long.parseLong(parts[0]),
        parts.length < 2 ? 0 : Integer.parseUnsignedInt(parts[1]),
        parts.length < 3 ? "" : parts[2]);
  }

  public String field() {
    return run + "-" + decisions + (inputs.isEmpty() ? "" : "-" + inputs);
  }

  /** The same page, with its word on the fund's changed inputs, if it has one. */
  public Seen showing(@Nullable Text outdated) {
    return outdated == null ? this : new Seen(run, decisions, digest(List.of(outdated)));
  }

  boolean showed(Text outdated) {
    return inputs.equals(digest(List.of(outdated)));
  }

  static String digest(List<Text> outdated) {
    return Sha256.of(outdated.toString().getBytes(StandardCharsets.UTF_8)).substring(0, 16);
  }
}
