package dev.rayic.risk.figure;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A fund's profit or loss in each historical scenario. All arrays start at T and go back.
 *
 * @param dates of the longest array
 * @param scenarios those of the VaR
 * @param dayProfits of the backtest's days
 * @param dayVar the one-day VaR that each of those is set against
 */
@SuppressWarnings(
    "ArrayRecordComponent") // A market has millions of these numbers, and none is compared.
public record ScenarioProfits(
    List<LocalDate> dates, double[] scenarios, double[] dayProfits, double[] dayVar) {
  public static final ScenarioProfits NONE =
      new ScenarioProfits(List.of(), new double[0], new double[0], new double[0]);

  /** Less than a kuruş is rounding. */
  public boolean isException(int day) {
    return -dayProfits[day] > dayVar[day] + 0.01;
  }

  public int exceptions() {
    return (int) IntStream.range(0, dayVar.length).filter(this::isException).count();
  }
}
