package dev.rayic.check;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Setting;
import dev.rayic.core.Text;
import dev.rayic.fund.CheckSettings;
import dev.rayic.instrument.Kind;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The plain checks of how far a price has moved, and of how old it is. */
record MoveChecks(CheckedFund fund, List<Finding> findings) {
  /** Premiums and values near zero move by large percentages on any ordinary day. */
  private static final Set<Kind> JUMPY =
      EnumSet.of(
          Kind.LISTED_OPTION,
          Kind.OPTION,
          Kind.RATE_SWAP,
          Kind.CROSS_CURRENCY_SWAP,
          Kind.FRA,
          Kind.MARGIN,
          Kind.FORWARD_SETTLED);

  CheckReport.Row unitPrice(BigDecimal from) {
    BigDecimal to = fund.totals().unitPrice();
    double move = pct(from, to);
    CheckReport.Row row = row(Code.PRICE_MOVE, move, CheckSettings.UNIT_PRICE_MOVE_PCT);
    if (row.status() == CheckReport.Status.ALERT) {
      findings.add(
          Finding.warning(
              Code.PRICE_MOVE,
              text(
                  "The unit price moved by {0}%, from {1} to {2}. Check the units, the balances and the largest lines.",
                  Money.round(BigDecimal.valueOf(move)), from, to)));
    }
    return row;
  }

  CheckReport.Row lines() {
    double most = fund.limits().get(CheckSettings.LINE_JUMP_PCT).doubleValue();
    double largest = 0;
    for (Holding now : fund.today().values()) {
      Holding old = fund.before().get(now.name());
      if (old == null
          || JUMPY.contains(now.identity().kind())
          || JUMPY.contains(old.identity().kind())) {
        continue;
      }
      double move = (now.amount() - old.amount()) / Math.abs(old.amount()) * 100;
      // After a bonus issue or a split the price has changed and the holding's value has not.
      if (exceeds(move, most)
          && (isFlagged(now) || !exceeds((now.value() / old.value() - 1) * 100, most / 2))) {
        continue;
      }
      largest = Math.abs(move) > Math.abs(largest) && Double.isFinite(move) ? move : largest;
      if (exceeds(move, most)) {
        findings.add(
            about(
                now.price(),
                Code.LINE_JUMP,
                text(
                    "The price moved by {0}%, from {1} to {2}. Check it against its source.",
                    Money.round(BigDecimal.valueOf(move)),
                    old.price().amount().doubleValue(),
                    now.price().amount().doubleValue())));
      }
    }
    return row(Code.LINE_JUMP, largest, CheckSettings.LINE_JUMP_PCT);
  }

  /** The warning of a corporate action asks for the same look. */
  private boolean isFlagged(Holding share) {
    return fund.result().findings().stream()
        .anyMatch(
            finding ->
                finding.code() == Code.CORPORATE_ACTION
                    && finding.instrument().equals(share.identity().key()));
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
                        text(
                            "The price is of {0}, over {1} business days old. Supply a newer one, or enter the board's in overrides.csv.",
                            price.sourceDate(), mostDays))));
  }

  private CheckReport.Row row(Code check, double move, Setting<BigDecimal> threshold) {
    double most = fund.limits().get(threshold).doubleValue();
    return new CheckReport.Row(
        check, move, most, exceeds(move, most) ? CheckReport.Status.ALERT : CheckReport.Status.OK);
  }

  private static boolean exceeds(double move, double most) {
    return Double.isFinite(move) && Math.abs(move) > most + 1e-9;
  }

  private static double pct(BigDecimal from, BigDecimal to) {
    return (to.doubleValue() - from.doubleValue()) / Math.abs(from.doubleValue()) * 100;
  }

  private static Finding about(Price price, Code code, Text message) {
    return Finding.warning(code, message).about(price.identity().key()).at(price.source());
  }
}
