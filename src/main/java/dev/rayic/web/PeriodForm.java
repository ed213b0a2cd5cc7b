package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.period.ReportPeriod;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.period.Period;
import dev.rayic.report.Language;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The form that asks for a period's reports, as it was typed.
 *
 * @param kind month, week or range
 * @param week any day of it
 */
record PeriodForm(String kind, String month, String week, String from, String to, String fund) {

  /** What is wrong with a field. */
  static final class Fault extends RuntimeException {
    final String field;
    final transient Text why;

    Fault(String field, Text why) {
      this.field = field;
      this.why = text("{0}: {1}", label(field), why);
    }
  }

  record Input(String name, Text label, String value, boolean wrong) {}

  record Kind(String kind, Text kindName, boolean chosen, List<Input> inputs) {}

  record View(List<Kind> kinds, Input fund, @Nullable Text refusal) {}

  /** Last month, and last week. */
  static PeriodForm blank(LocalDate today, Language language) {
    YearMonth last = YearMonth.from(today).minusMonths(1);
    String month =
        language == Language.TR
            ? language.date(last.atDay(1)).substring("01.".length())
            : last.toString();
    return new PeriodForm(
        "month", month, language.date(today.minusWeeks(1).with(DayOfWeek.MONDAY)), "", "", "");
  }

  private static Text label(String field) {
    return switch (field) {
      case "month" -> text("board.desk-month");
      case "week" -> text("board.desk-day-of-week");
      case "from" -> text("correction.first-day");
      case "to" -> text("board.desk-last-day");
      default -> text("web.funds");
    };
  }

  View view(@Nullable Fault fault) {
    BiFunction<String, String, Input> input =
        (name, value) ->
            new Input(name, label(name), value, fault != null && fault.field.equals(name));
    return new View(
        List.of(
            new Kind(
                "month",
                text("board.desk-a-month"),
                !kind.equals("week") && !kind.equals("range"),
                List.of(input.apply("month", month))),
            new Kind(
                "week",
                text("board.desk-a-week"),
                kind.equals("week"),
                List.of(input.apply("week", week))),
            new Kind(
                "range",
                text("board.desk-a-range"),
                kind.equals("range"),
                List.of(input.apply("from", from), input.apply("to", to)))),
        input.apply("fund", fund),
        fault == null ? null : fault.why);
  }

  /** Throws the {@link Fault} of the first field that is wrong. */
  ReportPeriod.Request request(StaticData data) {
    Period period = period();
    Set<String> funds = Visit.fundsOf(fund);
    check(
        kind.equals("range") ? "to" : kind.equals("week") ? "week" : "month",
        data,
        new ReportPeriod.Request(period, Set.of()));
    ReportPeriod.Request request = new ReportPeriod.Request(period, funds);
    check("fund", data, request);
    return request;
  }

  private static void check(String field, StaticData data, ReportPeriod.Request request) {
    try {
      ReportPeriod.check(data, request);
    } catch (SetupException refused) {
      throw new Fault(field, refused.findings().get(0).placed());
    }
  }

  private Period period() {
    if (kind.equals("range")) {
      return new Period(date("from", from), date("to", to));
    }
    if (kind.equals("week")) {
      LocalDate monday = date("week", week).with(DayOfWeek.MONDAY);
      return new Period(monday, monday.with(DayOfWeek.SUNDAY));
    }
    return Period.ofMonth(month.strip())
        .orElseThrow(() -> new Fault("month", text("board.desk-not-a-month", month)));
  }

  private static LocalDate date(String field, String typed) {
    return TypedDate.read(typed, Language.EN)
        .orElseThrow(() -> new Fault(field, text("common.not-a-date", typed)));
  }
}
