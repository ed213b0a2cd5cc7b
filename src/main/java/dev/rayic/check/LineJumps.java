package dev.rayic.check;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Setting;
import dev.rayic.fund.CheckSettings;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Holds the move in each line's price to what is usual in its class of asset. */
final class LineJumps {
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

  /** Days that were not priced widen no threshold beyond this. */
  private static final double WIDEST_PCT = 25;

  private final CheckedFund fund;
  private final LastPricedDay last;
  private final InstrumentFacts facts;
  private final IdentityHashMap<Setting<BigDecimal>, Double> thresholds = new IdentityHashMap<>();

  LineJumps(CheckedFund fund, LastPricedDay last, InstrumentFacts facts) {
    this.fund = fund;
    this.last = last;
    this.facts = facts;
  }

  /** The row shows the line that is nearest to its threshold, or furthest beyond it. */
  CheckReport.Row apply(List<Finding> findings) {
    double shown = 0;
    double shownMost = threshold(CheckSettings.JUMP_OTHER_PCT);
    for (Holding now : fund.today().values()) {
      Holding old = fund.before().get(now.name());
      if (old == null || JUMPY.contains(now.kind()) || JUMPY.contains(old.kind())) {
        continue;
      }
      double most = thresholds.computeIfAbsent(classOf(now.identity()), this::threshold);
      double paid = paid(old, now);
      double move = (now.amount() + paid - old.amount()) / Math.abs(old.amount()) * 100;
      if (!Double.isFinite(move) || (MoveChecks.exceeds(move, most) && isSplit(old, now, most))) {
        continue;
      }
      if (shown == 0 ? move != 0 : Math.abs(move) / most > Math.abs(shown) / shownMost) {
        shown = move;
        shownMost = most;
      }
      if (MoveChecks.exceeds(move, most)) {
        findings.add(jump(old, now, move, paid));
      }
    }
    return MoveChecks.row(Code.LINE_JUMP, shown, shownMost);
  }

  private static Setting<BigDecimal> classOf(Identity identity) {
    Kind kind = identity.kind();
    if (kind == Kind.METAL || kind == Kind.GOLD_BOND) {
      return CheckSettings.JUMP_METALS_PCT;
    }
    AssetClass asset = AssetClass.of(identity);
    if (asset.isDebt()) {
      return identity.currency().equals(Currencies.LIRA)
          ? CheckSettings.JUMP_LIRA_DEBT_PCT
          : CheckSettings.JUMP_FX_DEBT_PCT;
    }
    return kind.isDeal()
        ? CheckSettings.JUMP_DEALS_PCT
        : asset.isFund() ? CheckSettings.JUMP_FUNDS_PCT : CheckSettings.JUMP_OTHER_PCT;
  }

  /**
   * One figure for all lines wins over those of the classes, unless the fund has its own for the
   * class. A class's figure is for one day, and grows with the root of the days that have passed.
   */
  private double threshold(Setting<BigDecimal> ofClass) {
    Optional<BigDecimal> forAll = fund.limits().get(CheckSettings.LINE_JUMP_PCT);
    if (forAll.isPresent() && !fund.fund().checks().has(ofClass)) {
      return forAll.get().doubleValue();
    }
    double daily = fund.limits().get(ofClass).doubleValue();
    int days =
        fund.isNextDay()
            ? 1
            : fund.day().calendar().businessDays(last.date().plusDays(1), fund.day().date()).size();
    return Math.max(daily, Math.min(WIDEST_PCT, daily * Math.sqrt(days)));
  }

  /** The coupon and principal that have left a bond's price, unless the board sets that price. */
  private double paid(Holding old, Holding now) {
    if (!AssetClass.of(now.identity()).isDebt()
        || !(facts.instrument(now.name()).orElse(null) instanceof Bond bond)) {
      return 0;
    }
    double paid = facts.paid(bond, old, last);
    boolean mayHaveStayed =
        now.price().rule().equals(Price.OVERRIDE)
            || old.price().rule().equals(Price.OVERRIDE)
            || (paid > 0 && fund.isProvidedFor(now.name()));
    return Double.isNaN(paid) || (mayHaveStayed && old.amount() - now.amount() < paid / 2)
        ? 0
        : paid;
  }

  /**
   * After a bonus issue or a split the price has changed and the holding's value has not. The
   * warning of a corporate action asks for the same look.
   */
  private boolean isSplit(Holding old, Holding now, double most) {
    Kind kind = now.kind();
    if (kind.isDeal() || AssetClass.of(now.identity()).isDebt()) {
      return false;
    }
    return !MoveChecks.exceeds((now.value() / old.value() - 1) * 100, most / 2)
        || fund.result().findings().stream()
            .anyMatch(
                finding ->
                    finding.code() == Code.CORPORATE_ACTION
                        && finding.instrument().equals(now.identity().key()));
  }

  private static Finding jump(Holding old, Holding now, double move, double paid) {
    BigDecimal pct = Money.round(BigDecimal.valueOf(move));
    return Finding.warning(
            Code.LINE_JUMP,
            paid == 0
                ? text("check.price-jump", pct, old.amount(), now.amount())
                : text("check.price-jump-with-payment", pct, old.amount(), now.amount(), paid))
        .about(now.identity().key())
        .at(now.price().source());
  }
}
