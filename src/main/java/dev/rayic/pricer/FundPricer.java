package dev.rayic.pricer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.rayic.check.CheckReport;
import dev.rayic.check.PriceChecks;
import dev.rayic.core.Findings;
import dev.rayic.core.Names;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Trade;
import dev.rayic.instrument.Share;
import dev.rayic.ledger.Movements;
import dev.rayic.limits.DayLimits;
import dev.rayic.limits.ProposedTrades;
import dev.rayic.nav.DayPricing;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.HeldFundPrices;
import dev.rayic.nav.Priced;
import dev.rayic.period.DayCosts;
import dev.rayic.period.ExpenseWatch;
import dev.rayic.risk.DayRisk;
import dev.rayic.valuation.AssetClasses;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.portfolio.Classifier;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Prices the funds of one day: a book goes in, and its result comes out. The job, {@code check} and
 * {@code replay} all price through it. It may be called from several threads, for the funds of one
 * wave at a time.
 */
public final class FundPricer {
  private final DayPricing pricing;
  private final HeldFundPrices heldPrices;
  private final PriceChecks checks;
  private final ExpenseWatch expenses;
  private final Classifier classifier;
  private final Supplier<DayLimits> limits;
  private final Supplier<DayRisk> risk;

  private final Bookkeeping bookkeeping;
  private final EarlierDays earlier;

  /**
   * What follows a price. Many days have no fund with limits or risk, so those are set up only if
   * one has.
   */
  public record Examiners(
      PriceChecks checks,
      ExpenseWatch expenses,
      Classifier classifier,
      Supplier<DayLimits> limits,
      Supplier<DayRisk> risk) {}

  /**
   * A fund with the book that is priced.
   *
   * @param kept absent for a code that is no fund's, and for a fund with no rows
   */
  record Ready(FundBook source, Bookkeeping.@Nullable Kept kept) {}

  public FundPricer(
      Bookkeeping bookkeeping,
      EarlierDays earlier,
      DayPricing pricing,
      HeldFundPrices heldPrices,
      Examiners examiners) {
    this.bookkeeping = bookkeeping;
    this.earlier = earlier;
    this.pricing = pricing;
    this.heldPrices = heldPrices;
    this.checks = examiners.checks();
    this.expenses = examiners.expenses();
    this.classifier = examiners.classifier();
    this.limits = examiners.limits();
    this.risk = examiners.risk();
  }

  /**
   * The price with its checks, and then the expenses, the limits and the risk, which never block
   * it.
   */
  public PricedFund examine(FundBook rows) {
    return examine(keep(rows));
  }

  PricedFund examine(Ready ready) {
    PricedFund priced = price(ready);
    Fund fund = pricing.day().funds().get(ready.source().key());
    if (fund == null || !(priced.result() instanceof Priced result)) {
      return priced;
    }
    return priced
        .noting(
            expenses.check(
                fund,
                new DayCosts(
                    result.totals(),
                    priced.section(Movements.class).filter(Movements::hasJournal).orElse(null))))
        .with(
            fund.mandate() == null ? null : limits.get().check(fund, result, DayLimits.Watch.NONE),
            fund.risk() == null
                ? null
                : risk.get().measure(fund, result, requireNonNull(priced.source().book())));
  }

  /** The price with its checks, which may block it and never change a figure. */
  public PricedFund price(FundBook rows) {
    return price(keep(rows));
  }

  private PricedFund price(Ready ready) {
    FundBook source = ready.source();
    Bookkeeping.Kept kept = ready.kept();
    Fund fund = pricing.day().funds().get(source.key());
    FundResult result = value(source);
    CheckReport report = null;
    if (fund != null && kept != null && result instanceof Priced priced) {
      PriceChecks.Checked checked =
          checks.apply(
              fund, kept.book(), priced, () -> earlier.lastPriced(fund, day().date(), kept.read()));
      result = checked.result();
      report = checked.report();
    }
    result = result.withFindings(Findings.capped(result.findings()));
    heldPrices.add(source.key(), source.wave(), result);
    return new PricedFund(
        source,
        result,
        report,
        null,
        null,
        kept != null && result instanceof Priced priced
            ? kept.sections().apply(priced)
            : List.of());
  }

  Ready keep(FundBook rows) {
    Fund fund = pricing.day().funds().get(rows.key());
    if (fund == null || rows.book() == null) {
      return new Ready(rows, null);
    }
    Bookkeeping.Kept kept = bookkeeping.keep(fund, rows.book(), pricing.valuer());
    return new Ready(rows.with(kept.book()), kept);
  }

  /**
   * One fund's figures with no checks, from stored results of the funds of ours that it holds. It
   * looks up nothing for any other fund.
   */
  public FundResult valueAlone(FundBook source, Collection<FundResult> held) {
    held.forEach(fund -> heldPrices.add(Names.key(fund.fund()), source.wave() - 1, fund));
    return value(keep(source).source());
  }

  private FundResult value(FundBook source) {
    return pricing.total(
        source.key(),
        source.book(),
        pricing.value(source.key(), source.book(), heldPrices.before(source.wave())));
  }

  /**
   * One fund as its books stand, and as they would with some trades. If it cannot be priced as it
   * stands, there is only the first.
   */
  public List<PricedFund> beforeAndAfter(FundBook source, List<Trade> trades) {
    PricedFund asItStands = price(source);
    if (!(asItStands.result() instanceof Priced before)) {
      return List.of(asItStands);
    }
    FundBook traded =
        source.with(
            ProposedTrades.book(
                requireNonNull(asItStands.source().book()),
                trades,
                pricing.valuer(),
                pricing.day().date()));
    FundResult result = value(traded);
    if (!(result instanceof Priced after)) {
      return List.of(asItStands, PricedFund.of(traded, result, null));
    }
    Fund fund = requireNonNull(pricing.day().funds().get(source.key()));
    Set<String> watched =
        trades.stream()
            .flatMap(trade -> Share.spellings(trade.instrument()).stream())
            .collect(toSet());
    // The books after the trades go first, so that each of their rows has its figure from before.
    DayLimits.Checked then =
        limits.get().check(fund, after, new DayLimits.Watch(watched, List.of()));
    DayLimits.Checked now =
        limits.get().check(fund, before, new DayLimits.Watch(watched, then.report().rows()));
    return List.of(asItStands.with(now, null), PricedFund.of(traded, after, null).with(then, null));
  }

  public Day day() {
    return pricing.day();
  }

  /** Of every instrument that has been valued. */
  public AssetClasses assetClasses() {
    return pricing.valuer().classes(classifier);
  }

  public Bookkeeping bookkeeping() {
    return bookkeeping;
  }
}
