package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static dev.rayic.web.FormField.Type.AMOUNT;
import static dev.rayic.web.FormField.Type.DATE;
import static dev.rayic.web.FormField.Type.RATE;
import static dev.rayic.web.FormField.Type.WORDS;

import dev.rayic.fund.PeriodTerms;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parts of the fund's form that only the reports of a period use. */
final class FundPeriodFields {
  private static final String OPENING = "opening-expenses";
  private static final List<String> OPENING_KEYS = List.of("to", "expenses", "average-total-value");

  private FundPeriodFields() {}

  static List<FundPart> all() {
    return List.of(
        openingExpenses(),
        FundPart.plain(FormField.of("risk-value", text("form.risk-value"), RATE), "risk-value"),
        week(),
        FundPart.plain(FormField.of("term", text("form.term"), WORDS), "term"),
        FundLimitFields.benchmark(
            text("form.returns-benchmark"),
            "returns-",
            entry -> entry.get("benchmark"),
            "benchmark"),
        splits());
  }

  private static FundPart week() {
    FormField field =
        FormField.of("weekly-return", text("form.weekly-return"), FormField.Type.CHOICE)
            .offering(
                JournalFields.choices(
                    Arrays.stream(PeriodTerms.Week.values()),
                    week ->
                        switch (week) {
                          case WEEK_TO_WEEK -> text("form.week-to-week");
                          case MONDAY_TO_FRIDAY -> text("form.monday-to-friday");
                        }));
    return FundPart.single(
        field,
        (entry, day) -> FundFields.label(entry.get(field.name()), PeriodTerms.Week.class, ""),
        field.name());
  }

  private static FundPart openingExpenses() {
    return new FundPart(
        text("form.opening-expenses"),
        List.of(
            FormField.of("opening-to", text("form.opening-to"), DATE),
            FormField.of(OPENING, text("form.opening-spent"), AMOUNT),
            FormField.of("opening-average", text("form.opening-average"), AMOUNT)),
        false,
        (entry, day) ->
            List.of(
                OPENING_KEYS.stream().map(key -> entry.get(OPENING).get(key).words("")).toList()),
        rows -> {
          Map<String, Object> figures = new LinkedHashMap<>();
          OPENING_KEYS.forEach(key -> figures.put(key, rows.get(0).needed(figures.size())));
          return Map.of(List.of(OPENING), figures);
        });
  }

  private static FundPart splits() {
    return FundPart.rows(
        text("form.splits"),
        List.of(
            FormField.of("split-day", text("form.split-day"), DATE),
            FormField.of("split-factor", text("form.split-factor"), RATE)),
        entry -> FundFields.namesAndValues(entry.get("splits")),
        rows -> FundPart.byName(rows, row -> row.needed(0).toString(), FundPeriodFields::factor),
        "splits");
  }

  private static Object factor(FundPart.Row row) {
    if (((BigDecimal) row.needed(1)).signum() == 0) {
      throw row.refusal(1, text("form.not-zero"));
    }
    return row.needed(1);
  }
}
