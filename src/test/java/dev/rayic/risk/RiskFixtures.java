package dev.rayic.risk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.app.pricing.DayValuation;
import dev.rayic.core.Code;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fund with a risk section, and the ways to give it a past. Day 0 is T, and day 1 the business
 * day before.
 */
final class RiskFixtures {
  static final String DAY = "2025-08-22";
  private static final List<LocalDate> DAYS =
      Stream.iterate(
              LocalDate.parse(DAY), AppSettings.load(new TestDataFolder(DAY)).calendar()::previous)
          .limit(501)
          .toList();

  private RiskFixtures() {}

  static TestDataFolder inputs(String risk) {
    return new TestDataFolder(DAY).usualRates().fund("risk: {" + risk + "}");
  }

  static String day(int back) {
    return DAYS.get(back).toString();
  }

  /** Rows of a table for days 0 to {@code last}. */
  static TestDataFolder past(
      TestDataFolder inputs, String name, String header, int last, IntFunction<String> cells) {
    return inputs.add(
        "market/" + name + ".csv",
        header,
        IntStream.rangeClosed(0, last)
            .mapToObj(back -> day(back) + "," + cells.apply(back))
            .toArray(String[]::new));
  }

  static TestDataFolder series(
      TestDataFolder inputs, String name, int last, IntToDoubleFunction level) {
    return past(
        inputs,
        "series",
        "date,series,value",
        last,
        back -> name + "," + level.applyAsDouble(back));
  }

  /** Levels that are flat but for a loss, as a fraction, on some days. */
  static IntToDoubleFunction losing(Map<Integer, Double> losses) {
    return back ->
        losses.entrySet().stream()
            .filter(loss -> loss.getKey() < back)
            .mapToDouble(loss -> 1 / (1 - loss.getValue()))
            .reduce(100, (level, ratio) -> level * ratio);
  }

  static TestDataFolder viop(
      TestDataFolder inputs,
      String code,
      String underlying,
      Object size,
      Object settlement,
      String right,
      Object strike) {
    return inputs
        .add(
            "market/viopms_20250822.csv",
            "SOZLESME KODU;SOZLESME BUYUKLUGU;PARA BIRIMI;VADE TARIHI;DAYANAK VARLIK;OPSIYON TURU;KULLANIM FIYATI",
            code + ";" + size + ";TRY;2025-12-19;" + underlying + ";" + right + ";" + strike)
        .add(
            "market/viop.csv",
            "TARIH;SOZLESME KODU;UZLASMA FIYATI;ONCEKI UZLASMA FIYATI",
            DAY + ";" + code + ";" + settlement + ";" + settlement);
  }

  static TestDataFolder future(
      TestDataFolder inputs,
      String code,
      String underlying,
      Object size,
      Object settlement,
      int contracts) {
    return viop(inputs, code, underlying, size, settlement, "", "").hold(code, contracts);
  }

  static Figure figure(DayValuation run, Measure measure, String subject) {
    assertThat(run.risk()).as("measured; findings: %s", run.findings()).containsKey("F");
    return run.risk().get("F").figures().stream()
        .filter(figure -> figure.measure() == measure && figure.subject().equals(subject))
        .findFirst()
        .orElseThrow(() -> new AssertionError(run.findings().toString()));
  }

  static Figure figure(TestDataFolder inputs, Measure measure) {
    return figure(inputs.run(), measure, "");
  }

  static String told(DayValuation run, Code code) {
    return run.findings().stream()
        .filter(finding -> finding.code() == code)
        .map(finding -> finding.message().toString())
        .collect(Collectors.joining("\n"));
  }
}
