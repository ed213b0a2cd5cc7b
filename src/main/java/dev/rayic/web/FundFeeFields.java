package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static dev.rayic.ingest.setup.FundEntry.FEES;
import static dev.rayic.web.FormField.Type.AMOUNT;
import static dev.rayic.web.FormField.Type.CHOICE;
import static dev.rayic.web.FormField.Type.RATE;
import static dev.rayic.web.FormField.Type.WORDS;

import dev.rayic.core.Text;
import dev.rayic.fund.FeeRates;
import dev.rayic.ingest.setup.FundEntry;
import dev.rayic.ingest.setup.Yaml;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * The fees in the fund's form. They are shown as they stand on a day, with what earlier entries
 * left in force.
 */
final class FundFeeFields {
  private static final String YEARLY = FeeRates.MANAGEMENT_PCT.name();
  private static final String DAILY = FeeRates.MANAGEMENT_PER_100000_A_DAY.name();
  private static final String EXPENSES = "expenses";
  private static final String IN_LIRA = "per-year";
  private static final String IN_PERCENT = "pct";

  private FundFeeFields() {}

  static List<FundPart> all() {
    String boardRate = FeeRates.BOARD_FEE_PER_100000.name();
    return List.of(
        management(),
        boardFee(),
        FundPart.single(
            FormField.of(boardRate, text("form.board-fee-rate"), RATE)
                .hinting(text("form.board-fee-rate-hint")),
            (entry, day) -> inForce(entry, day, boardRate).get(boardRate).words(""),
            FEES,
            boardRate),
        FundPart.plain(
            FormField.of("expense-cap-pct", text("form.expense-cap"), RATE)
                .hinting(text("form.expense-cap-hint")),
            "expense-cap-pct"),
        expenses());
  }

  /** The last entry up to a day that has one of the keys. */
  private static Yaml inForce(FundEntry entry, LocalDate day, String... keys) {
    NavigableMap<LocalDate, Yaml> entries = entry.upTo(FEES, day);
    return entries.descendingMap().values().stream()
        .filter(each -> Arrays.stream(keys).anyMatch(key -> each.get(key).isPresent()))
        .findFirst()
        .orElse(entries.lastEntry().getValue());
  }

  private static FundPart management() {
    Map<String, Text> ways = new LinkedHashMap<>();
    ways.put(YEARLY, text("form.percent-a-year"));
    ways.put(DAILY, text("form.per-100000-a-day"));
    Text label = text("form.management-fee");
    return new FundPart(
        label,
        List.of(
            FormField.of("management", label, RATE),
            FormField.of("management-as", text("form.stated-as"), CHOICE).needed().offering(ways)),
        false,
        (entry, day) -> {
          Yaml fees = inForce(entry, day, YEARLY, DAILY);
          String way = fees.get(DAILY).words("").matches("[0.,%]*") ? YEARLY : DAILY;
          return List.of(List.of(fees.get(way).words(""), way));
        },
        rows ->
            Map.of(
                List.of(FEES, rows.get(0).needed(1).equals(DAILY) ? DAILY : YEARLY),
                rows.get(0).needed(0)));
  }

  private static FundPart boardFee() {
    String key = FeeRates.BOARD_FEE.name();
    Map<String, Text> ways = new LinkedHashMap<>();
    ways.put("false", text("form.board-fee-none"));
    ways.put("true", text("form.board-fee-quarter"));
    ways.put("daily", text("form.board-fee-daily"));
    return FundFields.flag(
        FormField.of(key, text("form.board-fee"), CHOICE).needed().offering(ways),
        (entry, day) -> {
          Yaml way = inForce(entry, day, key).get(key);
          return way.parsed(FeeRates.BOARD_FEE.parser())
                  .equals(Optional.of(FeeRates.BoardFee.DAILY))
              ? "daily"
              : way.words("false");
        },
        FEES,
        key);
  }

  private static FundPart expenses() {
    return new FundPart(
        text("form.other-expenses"),
        List.of(
            FormField.of("expense", text("form.expense"), WORDS),
            FormField.of("expense-" + IN_LIRA, text("form.lira-a-year"), AMOUNT),
            FormField.of("expense-" + IN_PERCENT, text("form.rate-a-year"), RATE)),
        true,
        (entry, day) -> {
          Map<String, List<String>> rows = new LinkedHashMap<>();
          entry
              .upTo(FEES, day)
              .values()
              .forEach(
                  fees ->
                      fees.get(EXPENSES)
                          .entries()
                          .forEach(
                              cost ->
                                  rows.put(
                                      cost.name(),
                                      List.of(
                                          cost.name(),
                                          cost.get(IN_LIRA).words(""),
                                          cost.get(IN_PERCENT).words("")))));
          return List.copyOf(rows.values());
        },
        rows -> {
          Map<List<String>, Object> values = new LinkedHashMap<>();
          FundPart.byName(rows, row -> row.needed(0).toString(), FundFeeFields::expense)
              .forEach((name, cost) -> values.put(List.of(FEES, EXPENSES, name), cost));
          return values;
        });
  }

  private static Object expense(FundPart.Row row) {
    if (row.at(1).isPresent() == row.at(2).isPresent()) {
      throw row.refusal(1, text("form.amount-or-rate"));
    }
    return row.at(1).isPresent()
        ? Map.of(IN_LIRA, row.needed(1))
        : Map.of(IN_PERCENT, row.needed(2));
  }
}
