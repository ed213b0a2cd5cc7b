package dev.rayic.report.html;

import static dev.rayic.core.Text.text;

import dev.rayic.instrument.AssetClass;
import dev.rayic.nav.Totals;
import dev.rayic.report.FundDay;
import dev.rayic.report.Language;
import dev.rayic.report.table.ClassNames;
import dev.rayic.revision.FundHistory;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The geometry of the charts, which the templates draw as SVG. */
public final class Charts {
  /** The plot's box in the chart templates. */
  private static final int LEFT = 78;

  private static final int RIGHT = 470;
  private static final int TOP = 12;
  private static final int BOTTOM = 142;

  /** A labelled bar. Its width is a percentage of the room for it. */
  record Bar(String label, String figure, long width, String style) {}

  record Bars(String title, List<Bar> bars) {}

  record Mark(long x, long y, String tip, boolean fallen) {}

  public record Plot(
      String title,
      String points,
      List<Mark> marks,
      String high,
      String low,
      String first,
      String last) {}

  private Charts() {}

  static Bars allocation(FundDay fund, Totals totals, Language language) {
    List<Map.Entry<AssetClass, Double>> weights =
        fund.allocation().entrySet().stream()
            .map(
                group ->
                    Map.entry(
                        group.getKey(),
                        Objects.requireNonNullElse(
                                totals.weightPct(group.getValue()), BigDecimal.ZERO)
                            .doubleValue()))
            .filter(weight -> weight.getValue() != 0)
            .sorted(Map.Entry.<AssetClass, Double>comparingByValue().reversed())
            .toList();
    double widest =
        weights.stream().mapToDouble(weight -> Math.abs(weight.getValue())).max().orElse(1);
    return new Bars(
        language.say(text("report.allocation-chart")),
        weights.stream()
            .map(
                weight ->
                    new Bar(
                        language.say(ClassNames.of(weight.getKey())),
                        language.number(weight.getValue(), 2),
                        Math.round(100 * Math.abs(weight.getValue()) / widest),
                        weight.getValue() < 0 ? "bad" : ""))
            .toList());
  }

  /**
   * The chart of a fund's unit prices. It needs two. The line passes by a price that does not
   * stand.
   */
  public static @Nullable Plot history(
      NavigableMap<LocalDate, FundHistory.Point> prices, Language language) {
    if (prices.size() < 2) {
      return null;
    }
    List<BigDecimal> figures = prices.values().stream().map(FundHistory.Point::unitPrice).toList();
    BigDecimal high = Collections.max(figures);
    BigDecimal low = Collections.min(figures);
    List<Mark> marks = new ArrayList<>();
    prices.forEach(
        (date, point) -> {
          long x = x(marks.size(), prices.size());
          long y = y(point.unitPrice().doubleValue(), low.doubleValue(), high.doubleValue());
          String tip = language.date(date) + ": " + language.plain(point.unitPrice());
          marks.add(
              new Mark(
                  x,
                  y,
                  point.stands() ? tip : language.say(text("report.fallen-point", tip)),
                  !point.stands()));
        });
    return new Plot(
        language.say(text("report.unit-price-history")),
        points(marks.stream().filter(mark -> !mark.fallen()).toList()),
        marks,
        language.plain(high),
        language.plain(low),
        language.date(prices.firstKey()),
        language.date(prices.lastKey()));
  }

  static String points(List<Mark> marks) {
    return marks.stream().map(mark -> mark.x() + "," + mark.y()).collect(Collectors.joining(" "));
  }

  static long x(double index, int count) {
    return Math.round(
        count < 2 ? (LEFT + RIGHT) / 2.0 : LEFT + (RIGHT - LEFT) * index / (count - 1));
  }

  static long y(double value, double low, double high) {
    return Math.round(
        high == low
            ? (TOP + BOTTOM) / 2.0
            : BOTTOM - (BOTTOM - TOP) * (value - low) / (high - low));
  }
}
