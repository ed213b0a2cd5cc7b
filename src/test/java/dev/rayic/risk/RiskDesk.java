package dev.rayic.risk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.app.AppSettings;
import dev.rayic.app.DayValuation;
import dev.rayic.core.Code;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.testing.Desk;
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
final class RiskDesk {
  static final String DAY = "2025-08-22";
  private static final List<LocalDate> DAYS =
      Stream.iterate(LocalDate.parse(DAY), AppSettings.load(new Desk(DAY)).calendar()::previous)
          .limit(501)
          .toList();

  private RiskDesk() {}

  static Desk desk(String risk) {
    return new Desk(DAY).usualRates().fund("risk: {" + risk + "}");
  }

  static String day(int back) {
    return DAYS.get(back).toString();
  }

  /** Rows of a table for days 0 to {@code last}. */
  static Desk past(Desk desk, String name, String header, int last, IntFunction<String> cells) {
    return desk.add(
        "market/" + name + ".csv",
        header,
        IntStream.rangeClosed(0, last)
            .mapToObj(back -> day(back) + "," + cells.apply(back))
            .toArray(String[]::new));
  }

  static Desk series(Desk desk, String name, int last, IntToDoubleFunction level) {
    return past(
        desk, "series", "date,series,value", last, back -> name + "," + level.applyAsDouble(back));
  }

  /** Levels that are flat but for a loss, as a fraction, on some days. */
  static IntToDoubleFunction losing(Map<Integer, Double> losses) {
    return back ->
        losses.entrySet().stream()
            .filter(loss -> loss.getKey() < back)
            .mapToDouble(loss -> 1 / (1 - loss.getValue()))
            .reduce(100, (level, ratio) -> level * ratio);
  }

  static Desk viop(
      Desk desk,
      String code,
      String underlying,
      Object size,
      Object settlement,
      String right,
      Object strike) {
    return desk.add(
            "market/viopms_20250822.csv",
            "SOZLESME KODU;SOZLESME BUYUKLUGU;PARA BIRIMI;VADE TARIHI;DAYANAK VARLIK;OPSIYON TURU;KULLANIM FIYATI",
            code + ";" + size + ";TRY;2025-12-19;" + underlying + ";" + right + ";" + strike)
        .add(
            "market/viop.csv",
            "TARIH;SOZLESME KODU;UZLASMA FIYATI;ONCEKI UZLASMA FIYATI",
            DAY + ";" + code + ";" + settlement + ";" + settlement);
  }

  static Desk future(
      Desk desk, String code, String underlying, Object size, Object settlement, int contracts) {
    return viop(desk, code, underlying, size, settlement, "", "").hold(code, contracts);
  }

  static Figure figure(DayValuation run, Measure measure, String subject) {
    assertThat(run.risk()).as("measured; findings: %s", run.findings()).containsKey("F");
    return run.risk().get("F").figures().stream()
        .filter(figure -> figure.measure() == measure && figure.subject().equals(subject))
        .findFirst()
        .orElseThrow(() -> new AssertionError(run.findings().toString()));
  }

  static Figure figure(Desk desk, Measure measure) {
    return figure(desk.run(), measure, "");
  }

  static String told(DayValuation run, Code code) {
    return run.findings().stream()
        .filter(finding -> finding.code() == code)
        .map(finding -> finding.message().toString())
        .collect(Collectors.joining("\n"));
  }
}
