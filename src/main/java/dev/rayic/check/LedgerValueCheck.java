package dev.rayic.check;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.fund.CheckSettings;
import dev.rayic.fund.LedgerValue;
import dev.rayic.instrument.Kind;
import dev.rayic.valuation.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds each lot to the value that the books themselves give it. */
record LedgerValueCheck(CheckedFund fund) {
  /** A gap below this share of the total value is rounding, however small the lot. */
  private static final double IMMATERIAL = 1e-5;

  /** How closely a deal's value must fit to show that its quantity is the amount returned. */
  private static final double SAME = 1e-5;

  static List<Finding> of(CheckedFund fund) {
    if (fund.book().ledgerValues().isEmpty()) {
      return List.of();
    }
    Map<Origin, Line> lots = new HashMap<>();
    for (Line line : fund.result().lines()) {
      if (line.kind() != Kind.FORWARD_SETTLED && line.kind() != Kind.PROVISION) {
        lots.putIfAbsent(line.origin(), line);
      }
    }
    LedgerValueCheck check = new LedgerValueCheck(fund);
    List<Finding> found = new ArrayList<>();
    for (LedgerValue own : fund.book().ledgerValues()) {
      Line line = lots.get(own.origin());
      (line == null ? check.withoutALot(own) : check.compare(own, line))
          .ifPresent(finding -> found.add(finding.at(own.origin())));
    }
    return found;
  }

  private Optional<Finding> withoutALot(LedgerValue own) {
    return own.quantity().signum() == 0 && isMaterial(own.value().doubleValue())
        ? Optional.of(
            Finding.warning(Code.SUSPECT_BOOKS, text("books.value-without-quantity", own.value())))
        : Optional.empty();
  }

  private Optional<Finding> compare(LedgerValue own, Line line) {
    // A ledger may show a derivative at its notional, its result or nothing, and a holding that is
    // written down before or after its provision.
    if (line.kind().isUnfunded()
        || line.isFuturesResult()
        || fund.isProvidedFor(line.instrument())) {
      return Optional.empty();
    }
    double theirs = Math.abs(own.value().doubleValue());
    return ourValues(own, line).stream()
        .min(Comparator.comparingDouble(ours -> Math.abs(Math.abs(ours) - theirs)))
        .flatMap(ours -> judge(own, line, ours))
        .map(finding -> finding.about(line.price().identity().key()));
  }

  /** In lira and in the lot's own currency, as far as the books' value may be in either. */
  private static List<Double> ourValues(LedgerValue own, Line line) {
    List<Double> values = new ArrayList<>();
    if (own.currency().isEmpty() || own.currency().equals(Currencies.LIRA)) {
      values.add(line.value().doubleValue());
    }
    if (own.currency().isEmpty() || own.currency().equals(line.price().identity().currency())) {
      values.add(line.quantity().multiply(line.price().unitValue()).doubleValue());
    }
    return values;
  }

  private Optional<Finding> judge(LedgerValue own, Line line, double ours) {
    double theirs = own.value().doubleValue();
    if (theirs < 0 && ours > 0) {
      return Optional.of(
          Finding.error(Code.SUSPECT_BOOKS, text("books.owed-but-positive", own.value())));
    }
    if (seemsAmountReturned(own, line, ours)) {
      return Optional.of(
          Finding.error(Code.SUSPECT_BOOKS, text("books.quantity-may-be-return", own.value())));
    }
    double gap = Math.abs(Math.abs(theirs) - Math.abs(ours));
    double most = fund.limits().get(CheckSettings.LEDGER_VALUE_PCT).doubleValue() / 100;
    double inLira = ours == 0 ? gap : gap * line.value().doubleValue() / ours;
    return gap > most * Math.abs(ours) && isMaterial(inLira)
        ? Optional.of(
            Finding.warning(
                Code.SUSPECT_BOOKS,
                text("books.row-value-differs", own.value(), Figures.whole(ours))))
        : Optional.empty();
  }

  /** The books' reader settles this, but for a value in lira, which takes the day's rate. */
  private static boolean seemsAmountReturned(LedgerValue own, Line line, double ours) {
    return own.growth() > 1 + 2 * SAME
        && !line.price().identity().currency().equals(Currencies.LIRA)
        && ours == line.value().doubleValue()
        && line.quantity().abs().compareTo(own.quantity().abs()) == 0
        && Math.abs(Math.abs(own.value().doubleValue() / ours) * own.growth() - 1) < SAME;
  }

  private boolean isMaterial(double lira) {
    return Math.abs(lira) > Math.max(1, IMMATERIAL * fund.totals().totalValue().doubleValue());
  }
}
