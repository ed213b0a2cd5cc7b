package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.DatesInText;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Sheet;
import dev.rayic.ingest.table.Table;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The day that a table of the books says it is of: in its title, its sheet's or its file's name, or
 * a column.
 */
final class BookDates {
  private static final Pattern NOT_THE_DAY =
      Pattern.compile(
          ".*(kurulus|halkaarz|basim|yazdir|olustur|onceki|print|created|launch|previous).*");

  private final LocalDate day;
  private final Table table;
  private final Column column;

  /** The funds whose rows of other days are passed over. */
  private final Set<String> ofSeveralDays = new HashSet<>();

  BookDates(LocalDate day, Table table) {
    this.day = day;
    this.table = table;
    this.column =
        table.has(BookColumns.VALUATION_DATE) ? BookColumns.VALUATION_DATE : BookColumns.DATE;
  }

  /**
   * Whether a sheet or a file is the same as another but for the date in its name, and that other
   * is the day's.
   */
  static boolean givesWay(Sheet sheet, List<Sheet> others, LocalDate day) {
    String name = sheet.origin().place().substring(sheet.file().lastIndexOf('/') + 1);
    return namedDay(sheet, day).filter(named -> !named.equals(day)).isPresent()
        && others.stream()
            .anyMatch(
                other ->
                    namedDay(other, day).equals(Optional.of(day))
                        && DatesInText.without(
                                other.origin().place().substring(other.file().lastIndexOf('/') + 1))
                            .equals(DatesInText.without(name)));
  }

  private static Optional<LocalDate> namedDay(Sheet sheet, LocalDate day) {
    return stated(DatesInText.of(sheet.name()), day)
        .or(() -> stated(DatesInText.of(Inputs.nameOf(sheet.file())), day));
  }

  /** The time of a printout says only that the books are of no later day. */
  private static Optional<LocalDate> stated(List<DatesInText.Found> dates, LocalDate day) {
    List<LocalDate> named =
        dates.stream()
            .filter(date -> !date.stamp())
            .flatMap(date -> date.readings().stream())
            .toList();
    if (named.isEmpty()) {
      List<LocalDate> stamps = dates.stream().flatMap(date -> date.readings().stream()).toList();
      return stamps.stream().allMatch(stamp -> stamp.isBefore(day))
          ? stamps.stream().findFirst()
          : Optional.empty();
    }
    return Optional.of(named.contains(day) ? day : named.get(0));
  }

  /** The error, if its title or its name says that it is of another day. */
  Optional<Finding> ofAnotherDay(Sheet sheet) {
    Optional<LocalDate> titled =
        stated(
            table.titles().stream()
                .filter(title -> !NOT_THE_DAY.matcher(Names.fold(title)).matches())
                .flatMap(title -> DatesInText.of(title).stream())
                .toList(),
            day);
    return titled
        .or(() -> namedDay(sheet, day))
        .filter(said -> !said.equals(day))
        .map(
            said ->
                Finding.error(
                        Code.SUSPECT_BOOKS,
                        titled.isPresent()
                            ? text("books.title-of-other-day", said, day)
                            : text("books.name-of-other-day", said, day))
                    .at(sheet.origin()));
  }

  /**
   * Goes through the date column, if there is one, and tells each fund what it finds. {@code
   * subject} is empty for a row that is no data.
   */
  void survey(
      Function<Row, String> fund,
      Function<Row, Optional<String>> subject,
      BiConsumer<String, Finding> tell) {
    if (!table.has(column)) {
      return;
    }
    Map<String, NavigableMap<LocalDate, Set<String>>> byFund = new TreeMap<>();
    Map<String, Origin> firstRows = new HashMap<>();
    table.preview(
        row ->
            subject
                .apply(row)
                .ifPresent(
                    name -> {
                      byFund
                          .computeIfAbsent(fund.apply(row), any -> new TreeMap<>())
                          .computeIfAbsent(dateOf(row), any -> new HashSet<>())
                          .add(name);
                      firstRows.putIfAbsent(fund.apply(row), row.origin());
                    }));
    byFund.forEach(
        (key, days) ->
            judge(key, days)
                .ifPresent(
                    finding -> tell.accept(key, finding.at(requireNonNull(firstRows.get(key))))));
  }

  /** LocalDate.MIN if it has none. */
  private LocalDate dateOf(Row row) {
    List<LocalDate> readings = row.possibleDates(column);
    return readings.contains(day) ? day : readings.isEmpty() ? LocalDate.MIN : readings.get(0);
  }

  private Optional<Finding> judge(String fund, NavigableMap<LocalDate, Set<String>> days) {
    String heading = table.heading(column);
    boolean sure = column == BookColumns.VALUATION_DATE;
    if (Set.of(day, LocalDate.MIN).containsAll(days.keySet())) {
      return Optional.empty();
    }
    boolean repeats =
        days.values().stream().mapToInt(Set::size).sum()
            > days.values().stream().flatMap(Set::stream).distinct().count();
    if (!days.containsKey(day) && (days.size() == 1 || sure)) {
      return Optional.of(
          Finding.error(
              Code.SUSPECT_BOOKS,
              text(
                  "books.column-of-other-day",
                  days.lastKey(),
                  day,
                  InputMappings.line(InputMappings.HEADINGS, heading, InputMappings.IGNORE))));
    }
    if (!repeats && !sure) {
      return Optional.of(
          Finding.warning(
              Code.SUSPECT_BOOKS,
              text(
                  "books.several-dates-all-read", heading, asBookDay(heading), asOwnDay(heading))));
    }
    if (days.containsKey(day) && !days.containsKey(LocalDate.MIN) && (sure || areSnapshots(days))) {
      ofSeveralDays.add(fund);
      return Optional.of(
          sure
              ? Finding.info(Code.BOOKS_READ, text("books.one-day-read", days.size(), day))
              : Finding.warning(
                  Code.SUSPECT_BOOKS,
                  text(
                      "books.confirm-several-days",
                      days.size(),
                      day,
                      asBookDay(heading),
                      asOwnDay(heading))));
    }
    return Optional.of(
        Finding.error(
            Code.SUSPECT_BOOKS,
            text(
                "books.repeated-under-several-dates",
                heading,
                asBookDay(heading),
                asOwnDay(heading))));
  }

  private static String asBookDay(String heading) {
    return InputMappings.line(InputMappings.HEADINGS, heading, BookColumns.VALUATION_DATE.name());
  }

  private static String asOwnDay(String heading) {
    return InputMappings.line(InputMappings.HEADINGS, heading, InputMappings.IGNORE);
  }

  /**
   * A day's books have much the same rows as those of the day next to it, where lots of different
   * days have few in common.
   */
  private boolean areSnapshots(NavigableMap<LocalDate, Set<String>> days) {
    Set<String> today = requireNonNull(days.get(day));
    Map.Entry<LocalDate, Set<String>> next =
        days.lowerEntry(day) != null ? days.lowerEntry(day) : requireNonNull(days.higherEntry(day));
    long common = today.stream().filter(next.getValue()::contains).count();
    boolean mayBeLots = table.has(Columns.INSTRUMENT) && common < 2;
    return !mayBeLots
        && Math.abs(BusinessCalendar.daysBetween(next.getKey(), day)) <= 10
        && 4 * common >= 3L * days.values().stream().mapToInt(Set::size).max().orElse(0);
  }

  boolean isOfAnotherDay(String fund, Row row) {
    return !ofSeveralDays.isEmpty() && ofSeveralDays.contains(fund) && !dateOf(row).equals(day);
  }
}
