package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.nav.Difference;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.report.Labels;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The published figures that a rerun changes, of all its funds in one table. */
public final class FigureChanges {
  private FigureChanges() {}

  public static ReportTable of(List<Difference> funds) {
    return new ReportTable(
        text("report.figures-that-change"),
        List.of(
            Shape.CODE.named(text("report.fund")),
            Shape.WORDS.named(text("report.figure")),
            Shape.PRICE.named(text("report.price-before")),
            Shape.PRICE.named(text("report.price-after")),
            Shape.RATIO.named(text("report.change-pct"))),
        funds.stream().flatMap(fund -> entries(fund).stream()).toList());
  }

  private static List<Entry> entries(Difference fund) {
    Map<Text, BigDecimal> before = prices(fund.before());
    Map<Text, BigDecimal> after = prices(fund.after());
    boolean blocked = fund.after().isBlocked();
    List<Entry> entries = new ArrayList<>();
    for (Text name :
        Stream.concat(before.keySet().stream(), after.keySet().stream()).distinct().toList()) {
      BigDecimal old = before.get(name);
      BigDecimal now = after.get(name);
      entries.add(
          Entry.of(
              blocked ? Role.ALERT : entries.isEmpty() ? Role.PLAIN : Role.PART,
              fund.after().fund(),
              blocked ? text("{0}: {1}", name, Labels.status(false)) : name,
              old,
              now,
              old == null || now == null || old.signum() == 0
                  ? null
                  : Money.divide(now.subtract(old).movePointRight(2), old.abs())));
    }
    return entries;
  }

  /** Every price that is published of a fund, by its name. */
  private static Map<Text, BigDecimal> prices(FundResult result) {
    Map<Text, BigDecimal> prices = new LinkedHashMap<>();
    if (result instanceof Priced priced) {
      prices.put(text("report.unit-price-tl"), priced.totals().unitPrice());
      BigDecimal usd = priced.totals().unitPriceUsd();
      if (usd != null) {
        prices.put(text("report.unit-price-usd"), usd);
      }
      priced.classes().stream()
          .filter(each -> !each.name().isEmpty())
          .forEach(
              each ->
                  prices.put(
                      text("report.price-of-class", each.name(), each.currency()),
                      each.unitPrice()));
    }
    return prices;
  }
}
