package dev.rayic.report.kap;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.ledger.AverageCost;
import dev.rayic.report.Labels;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What section III says of a line beside its value. A cell that applies and is not known goes on
 * the list of gaps.
 */
final class HoldingTerms {
  private static final Set<HoldingColumn> OF_THE_INSTRUMENT =
      Set.of(HoldingColumn.ISSUER, HoldingColumn.ISIN);

  private final ClosingDay day;
  private final Map<String, LocalDate> lastPurchases;
  private final Gaps gaps;
  private final Map<String, Holding> holdings;
  private final Map<String, AverageCost> costs = new HashMap<>();
  private final Map<String, BigDecimal> contractSizes = new HashMap<>();

  HoldingTerms(ClosingDay day, Map<String, LocalDate> lastPurchases, Gaps gaps) {
    this.day = day;
    this.lastPurchases = lastPurchases;
    this.gaps = gaps;
    this.holdings = Holding.of(day.result().lines());
    if (day.books() != null) {
      day.books()
          .holdings()
          .forEach(
              held ->
                  Optional.ofNullable(held.cost())
                      .ifPresent(cost -> costs.put(held.instrument(), cost)));
    }
    day.result().lines().stream()
        .filter(Line::isFuturesResult)
        .forEach(line -> contractSizes.put(line.instrument(), line.price().scale().multiplier()));
  }

  /** With the kind of the holding, which a pending trade's line and a provision's do not have. */
  Identity identity(Line line) {
    Identity own = line.price().identity();
    Holding held = holdings.get(line.instrument());
    if (held == null || line.isFuturesResult()) {
      return own;
    }
    return held.kind() != Kind.FORWARD_SETTLED
        ? held.identity()
        : own.as(day.classes().of(own).isDebt() ? Kind.BOND : Kind.FORWARD_SETTLED);
  }

  HoldingCells cells(Line line) {
    Price price = line.price();
    Identity identity = identity(line);
    HoldingCells cells =
        new HoldingCells(
            line.kind() == Kind.PROVISION
                ? text("report.provision-line", identity.id())
                : line.isFuturesResult()
                    ? text("kap.futures-result", identity.id())
                    : identity.id());
    Labels.arithmetic(line, day.books() != null && day.books().isCarried()).forEach(cells::step);
    if (line.kind() == Kind.PROVISION || line.isFuturesResult()) {
      return cells;
    }
    LocalDate maturity = price.maturity();
    cells
        .put(
            HoldingColumn.CURRENCY,
            identity.currency().equals(Currencies.LIRA) ? "TL" : identity.currency())
        .put(HoldingColumn.NOMINAL, KapSection.quantity(line.quantity(), 2));
    if (line.kind() == Kind.MARGIN) {
      return cells;
    }
    cells
        .put(HoldingColumn.ISSUER, ClosingDay.issuer(identity))
        .put(HoldingColumn.ISIN, identity.isin())
        .put(HoldingColumn.MATURITY, maturity)
        .put(HoldingColumn.PRICE, KapSection.rounded(price.amount(), 6))
        .put(
            HoldingColumn.YIELD,
            price.yield() == null
                ? null
                : KapSection.rounded(BigDecimal.valueOf(price.yield()).movePointRight(2), 6))
        .put(HoldingColumn.BOUGHT, lastPurchases.get(identity.key()));
    if (maturity != null) {
      daysLeft(maturity, cells);
    }
    Instrument terms = day.terms(identity);
    if (terms instanceof Deal deal) {
      deal(deal, line, cells);
    } else if (terms instanceof Bond bond) {
      coupon(bond.coupon(), cells);
    }
    if (!identity.kind().isDeal() && !identity.kind().isUnfunded()) {
      cost(identity, cells);
    }
    listBlanks(identity.kind(), cells);
    return cells;
  }

  private void daysLeft(LocalDate maturity, HoldingCells cells) {
    LocalDate priceDate = day.revision().run().priceDate();
    int left = Math.max(0, BusinessCalendar.daysBetween(priceDate, maturity));
    cells
        .put(HoldingColumn.DAYS_LEFT, BigDecimal.valueOf(left))
        .step(HoldingColumn.DAYS_LEFT, text("{0} → {1} = {2}", priceDate, maturity, left));
  }

  private static void deal(Deal deal, Line line, HoldingCells cells) {
    BigDecimal returned = Money.round(line.quantity().multiply(deal.repayment()).movePointLeft(2));
    cells
        .put(HoldingColumn.RATE, KapSection.quantity(deal.ratePct(), 2))
        .put(HoldingColumn.BOUGHT, deal.start())
        .put(HoldingColumn.RETURNED, returned)
        .step(
            HoldingColumn.RETURNED,
            text(
                "{0} × (1 + {1} / 100 × {2} / {3}) = {4}",
                line.quantity(),
                deal.ratePct(),
                deal.daysTo(deal.maturity()),
                deal.dayCount().basis(),
                returned));
  }

  /** The coupon of a floating bond is set anew for each period, so its terms do not give it. */
  private static void coupon(CouponTerms coupon, HoldingCells cells) {
    if (coupon.type() == CouponTerms.Type.ZERO) {
      cells.put(HoldingColumn.RATE, Money.ZERO).put(HoldingColumn.PAYMENTS, BigDecimal.ZERO);
      return;
    }
    Double times = coupon.period() == null ? null : 1 / coupon.period().years();
    cells.put(
        HoldingColumn.PAYMENTS,
        times == null ? null : Money.trimmed(Money.round(BigDecimal.valueOf(times))));
    if (coupon.type() == CouponTerms.Type.FIXED && coupon.perYear() != null) {
      cells.put(HoldingColumn.RATE, KapSection.quantity(BigDecimal.valueOf(coupon.perYear()), 2));
    } else if (coupon.type() == CouponTerms.Type.FIXED
        && coupon.perPeriod() != null
        && times != null) {
      BigDecimal rate = Money.round(BigDecimal.valueOf(coupon.perPeriod() * times));
      cells
          .put(HoldingColumn.RATE, rate)
          .step(HoldingColumn.RATE, text("{0} × {1} = {2}", coupon.perPeriod(), times, rate));
    }
  }

  /**
   * A cost that began at a day's value is no purchase price, and the ledger has none in a foreign
   * currency.
   */
  private void cost(Identity identity, HoldingCells cells) {
    AverageCost cost = costs.get(identity.key());
    Holding held = requireNonNull(holdings.get(identity.id()));
    BigDecimal quantity =
        Money.sum(held.lines(), Line::quantity).multiply(held.price().scale().multiplier());
    if (!identity.currency().equals(Currencies.LIRA)) {
      gaps.add("III", text("kap.cost-in-lira", HoldingColumn.COST.heading()));
    } else if (cost == null || cost.valuedOn() != null) {
      gaps.add("III", text("kap.cost-unknown", HoldingColumn.COST.heading()));
    } else if (quantity.signum() != 0) {
      BigDecimal average = cost.lira().divide(quantity, 6, RoundingMode.HALF_UP);
      cells
          .put(HoldingColumn.COST, average)
          .step(
              HoldingColumn.COST,
              text("{0} / {1} = {2}", cost.lira(), Money.trimmed(quantity), average));
    }
  }

  /** A stored day has the contract's size only on the line of the future's result. */
  @Nullable BigDecimal notional(Line future, HoldingCells cells) {
    BigDecimal size = contractSizes.get(future.instrument());
    if (size == null) {
      gaps.add("III", text("kap.notional-unknown", HoldingColumn.VALUE.heading()));
      return null;
    }
    BigDecimal lira =
        future
            .conversion()
            .toLira(future.quantity().multiply(future.price().amount()).multiply(size));
    cells.step(
        HoldingColumn.VALUE,
        text(
            "{0} × {1} × {2} × {3} = {4}",
            future.quantity(), future.price().amount(), size, future.conversion().rate(), lira));
    return lira;
  }

  private void listBlanks(Kind kind, HoldingCells cells) {
    if (!kind.isDerivative() && kind != Kind.METAL) {
      blank(cells, HoldingColumn.ISSUER);
    }
    if (!kind.isDerivative() && kind != Kind.METAL && !kind.isDeal()) {
      blank(cells, HoldingColumn.ISIN);
    }
    if (kind.isDebt()) {
      blank(cells, HoldingColumn.RATE);
    }
    if (kind.isDebt() && !kind.isDeal()) {
      blank(cells, HoldingColumn.PAYMENTS);
    }
    if (kind == Kind.REPO) {
      blank(cells, HoldingColumn.COLLATERAL);
    }
    blank(cells, HoldingColumn.BOUGHT);
    blank(cells, HoldingColumn.CONTRACT);
  }

  private void blank(HoldingCells cells, HoldingColumn column) {
    if (cells.isBlank(column)) {
      gaps.add(
          "III",
          OF_THE_INSTRUMENT.contains(column)
              ? text("kap.give-column", column.heading(), Names.label(column))
              : column == HoldingColumn.BOUGHT
                  ? text("kap.bought-earlier", column.heading())
                  : text("kap.from-records", column.heading()));
    }
  }
}
