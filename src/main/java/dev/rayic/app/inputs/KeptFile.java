package dev.rayic.app.inputs;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.revision.Contribution;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file that was replaced or set aside. It lies in a hidden folder beside its old place, which no
 * run reads.
 *
 * @param original the path that it had
 * @param at when it gave way
 */
public record KeptFile(String path, String original, Instant at) {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT)
          .withZone(BusinessCalendar.ISTANBUL);

  /** Before 0.4.0, fetch put eight letters and digits in place of the time. */
  private static final Pattern PATH =
      Pattern.compile(
          "(.*)"
              + Pattern.quote(Contribution.REPLACED)
              + "/(?:\\d{8}-\\d{6}-\\p{XDigit}{4}|\\p{XDigit}{8})-([^/]+)");

  static String pathFor(String original, Instant now) {
    String name = Inputs.nameOf(original);
    String folder = original.substring(0, original.length() - name.length());
    String unique = UUID.randomUUID().toString().substring(0, 4);
    return Contribution.aside(folder + STAMP.format(now) + "-" + unique + "-" + name);
  }

  /** Those that lay directly in a folder. */
  static Stream<KeptFile> of(Folders folders, String folder) {
    return folders.list(Contribution.aside(folder)).stream()
        .map(PATH::matcher)
        .filter(Matcher::matches)
        .map(
            kept ->
                new KeptFile(
                    kept.group(),
                    kept.group(1) + kept.group(2),
                    folders.stamp(kept.group()).changed()));
  }
}
