package dev.rayic.check;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.fund.CheckSettings;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The plain checks of how far the unit price has moved, and of how old a line's price is. */
record MoveChecks(CheckedFund fund, List<Finding> findings) {
  CheckReport.Row unitPrice(BigDecimal from) {
    BigDecimal to = fund.totals().unitPrice();
    double move = pct(from, to);
    CheckReport.Row row =
        row(
            Code.PRICE_MOVE,
            move,
            fund.limits().get(CheckSettings.UNIT_PRICE_MOVE_PCT).doubleValue());
    if (row.status() == CheckReport.Status.ALERT) {
      findings.add(
          Finding.warning(
              Code.PRICE_MOVE,
              text("check.unit-price-move", Money.round(BigDecimal.valueOf(move)), from, to)));
    }
    return row;
  }

  void oldPrices() {
    if (fund.result().findings().isEmpty()) {
      return;
    }
    Set<String> stale =
        fund.result().findings().stream()
            .filter(finding -> finding.code() == Code.STALE_PRICE)
            .map(Finding::instrument)
            .collect(Collectors.toSet());
    if (stale.isEmpty()) {
      return;
    }
    int mostDays = fund.limits().get(CheckSettings.STALE_DAYS);
    LocalDate oldest = fund.day().calendar().minus(fund.day().date(), mostDays);
    fund.result().lines().stream()
        .map(Line::price)
        .filter(
            price -> price.sourceDate().isBefore(oldest) && stale.contains(price.identity().key()))
        .forEach(
            price ->
                findings.add(
                    about(
                        price,
                        Code.OLD_PRICE,
                        text("check.stale-price", price.sourceDate(), mostDays))));
  }

  static CheckReport.Row row(Code check, double move, double most) {
    return new CheckReport.Row(
        check, move, most, exceeds(move, most) ? CheckReport.Status.ALERT : CheckReport.Status.OK);
  }

  static boolean exceeds(double move, double most) {
    return Double.isFinite(move) && Math.abs(move) > most + 1e-9;
  }

  private static double pct(BigDecimal from, BigDecimal to) {
    return (to.doubleValue() - from.doubleValue()) / Math.abs(from.doubleValue()) * 100;
  }

  private static Finding about(Price price, Code code, Text message) {
    return Finding.warning(code, message).about(price.identity().key()).at(price.source());
  }
}
