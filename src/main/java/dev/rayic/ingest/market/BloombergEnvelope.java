package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Names;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import java.io.BufferedReader;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The frame of a Bloomberg Data License reply: its headers, its fields and its rows. */
record BloombergEnvelope(Map<String, String> headers, List<String> fields, List<Line> rows) {
  private static final Pattern STARTED =
      Pattern.compile("\\w+ +(\\w{3}) +(\\d{1,2}) +(\\d\\d:\\d\\d:\\d\\d) +(\\S+) +(\\d{4})");

  /** Java takes BST for Bangladesh; in a reply it is London. */
  private static final Map<String, Integer> ZONE_HOURS =
      Map.ofEntries(
          Map.entry("GMT", 0),
          Map.entry("UTC", 0),
          Map.entry("BST", 1),
          Map.entry("CET", 1),
          Map.entry("CEST", 2),
          Map.entry("TRT", 3),
          Map.entry("+03", 3),
          Map.entry("JST", 9),
          Map.entry("EST", -5),
          Map.entry("EDT", -4));

  private static final int MOST_LINES = 500_000;

  /** A zone by Bloomberg's short name for it, or by a full one such as Europe/London. */
  static Optional<ZoneId> zone(String name) {
    Integer hours = ZONE_HOURS.get(name);
    return hours != null
        ? Optional.of(ZoneOffset.ofHours(hours))
        : Optional.of(name)
            .filter(full -> full.contains("/") && ZoneId.getAvailableZoneIds().contains(full))
            .map(ZoneId::of);
  }

  /** A row of the data section. */
  record Line(int number, String content) {
    List<String> cells() {
      return Arrays.stream(content.split("\\|", -1))
          .map(cell -> cell.strip().replace("\"", ""))
          .toList();
    }
  }

  /** Fills its parts as far as the file goes, and says whether it reached the end marks. */
  boolean read(FileContent content) {
    if (content.lineBreaks() > MOST_LINES
        || content.size() > InputLimits.bytes(InputLimits.YAML_MB) * 2) {
      throw InputLimits.badFile(text("common.too-many-rows", MOST_LINES));
    }
    String section = "";
    boolean dataEnded = false;
    int number = 0;
    for (Iterator<String> lines = new BufferedReader(content.reader()).lines().iterator();
        lines.hasNext(); ) {
      String line = lines.next().strip();
      number++;
      if (line.startsWith("START-OF-") || line.startsWith("END-OF-")) {
        section = line;
        dataEnded |= line.equals("END-OF-DATA");
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        add(section, new Line(number, line));
      }
    }
    return dataEnded && section.equals("END-OF-FILE");
  }

  private void add(String section, Line line) {
    String content = line.content();
    if (content.length() > InputLimits.ROW_CHARS) {
      throw InputLimits.badFile(text("common.row-too-long", InputLimits.ROW_CHARS));
    }
    if (section.equals("START-OF-FIELDS")) {
      fields.add(Names.key(content));
    } else if (section.equals("START-OF-DATA")) {
      rows.add(line);
    } else if (content.contains("=")) {
      headers.put(
          Names.key(content.substring(0, content.indexOf('='))),
          content.substring(content.indexOf('=') + 1).strip());
    }
  }

  String header(String name) {
    return headers.getOrDefault(name, "");
  }

  /**
   * When the prices were taken, in Istanbul: a snapshot's own time, or else when the reply was
   * started.
   */
  LocalDateTime takenAt() {
    Matcher started = STARTED.matcher(header("TIMESTARTED"));
    Integer hours = started.matches() ? ZONE_HOURS.get(started.group(4)) : null;
    if (hours == null) {
      throw PlainNumbers.bad("TIMESTARTED", header("TIMESTARTED"));
    }
    LocalDate date =
        PlainNumbers.date(
            "TIMESTARTED",
            started.group(2) + " " + started.group(1) + " " + started.group(5),
            "d MMM uuuu");
    String snap = header("SNAPTIME");
    try {
      LocalTime time =
          LocalTime.parse(
              snap.matches("\\d{4}")
                  ? snap.substring(0, 2) + ":" + snap.substring(2)
                  : started.group(3));
      return date.atTime(time)
          .atOffset(ZoneOffset.ofHours(hours))
          .atZoneSameInstant(BusinessCalendar.ISTANBUL)
          .toLocalDateTime();
    } catch (DateTimeParseException e) {
      throw PlainNumbers.bad("TIMESTARTED", header("TIMESTARTED"));
    }
  }

  /** Month-first, unless DATEFORMAT says otherwise. */
  LocalDate date(String field, String written) {
    String format = Names.fold(headers.getOrDefault("DATEFORMAT", "mmddyyyy"));
    if (!Set.of("mmddyyyy", "ddmmyyyy", "yyyymmdd", "yyyyddmm", "mmddyy", "ddmmyy", "yymmdd")
        .contains(format)) {
      throw PlainNumbers.bad("DATEFORMAT", header("DATEFORMAT"));
    }
    return PlainNumbers.date(
        field, written.replaceAll("[-/.]", ""), format.replace('m', 'M').replace('y', 'u'));
  }
}
