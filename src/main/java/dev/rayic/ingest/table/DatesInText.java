package dev.rayic.ingest.table;

import dev.rayic.core.Names;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the dates in a title, or in the name of a sheet or a file. */
public final class DatesInText {
  private static final Pattern DATE =
      Pattern.compile(
          "(?<![\\d.,/-])(\\d{1,2}([-/._])\\d{1,2}\\2(?:\\d{4}|\\d\\d)|\\d{4}([-/._])\\d{1,2}\\3\\d{1,2}|\\d{8}|\\d{1,2}[- ]\\p{L}{3,9}[- ]\\d{4})(?![\\d])(?<time>[ T]+(?!00?:00)\\d{1,2}:\\d\\d)?");

  /**
   * One date as it is written.
   *
   * @param readings each day that it may mean
   * @param stamp whether a time of day follows it, as on a printout
   */
  public record Found(List<LocalDate> readings, boolean stamp) {}

  private DatesInText() {}

  public static List<Found> of(String words) {
    return DATE.matcher(loosened(words))
        .results()
        .map(date -> new Found(readings(date.group(1)), date.group(4) != null))
        .filter(date -> !date.readings().isEmpty())
        .toList();
  }

  /** The words that are left when the dates are taken out, folded. */
  public static String without(String words) {
    return Names.fold(DATE.matcher(loosened(words)).replaceAll(""));
  }

  /** A dash or a point after a letter only joins a date to a name. */
  private static String loosened(String words) {
    return words.replaceAll("(?<=\\p{L})[-.](?=\\d)", " ");
  }

  private static List<LocalDate> readings(String written) {
    String date =
        written.replace('_', '.').replaceFirst("^(\\d{1,2}[-/.]\\d{1,2}[-/.])(\\d\\d)$", "$120$2");
    AmbiguousValue<LocalDate> both = DateCell.read(date);
    LocalDate compact =
        date.matches("\\d{4}20\\d\\d")
            ? DateCell.of(date.substring(4), date.substring(2, 4), date.substring(0, 2))
            : null;
    return Stream.of(both.first(), both.second(), compact)
        .flatMap(Stream::ofNullable)
        .filter(day -> day.getYear() >= 2000 && day.getYear() < 2100)
        .distinct()
        .toList();
  }
}
