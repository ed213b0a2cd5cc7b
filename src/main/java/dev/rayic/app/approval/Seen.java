package dev.rayic.app.approval;

/**
 * How far the record went on the page that a decision comes from.
 *
 * @param run the last run that it showed
 * @param decisions how many had been made on its day; none for a page of several days
 */
public record Seen(long run, int decisions) {
  /** From a form's field. */
  public static Seen valueOf(String field) {
    String[] parts = field.split("-", 2);
    return new Seen(
        Long.parseLong(parts[0]), parts.length == 1 ? 0 : Integer.parseUnsignedInt(parts[1]));
  }

  public String field() {
    return run + "-" + decisions;
  }
}
