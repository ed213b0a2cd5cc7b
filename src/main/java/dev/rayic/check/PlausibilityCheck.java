package dev.rayic.check;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import dev.rayic.fund.FeeRates;
import dev.rayic.fund.Fund;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.BondLink;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.OtcOption;
import dev.rayic.instrument.Swap;
import dev.rayic.market.observation.CurvePoint;
import dev.rayic.market.observation.RepoRate;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.market.observation.VolatilityPoint;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Looks for a rate that cannot be meant, such as 0.45 for 45 or a price per 1 for one per 100. */
record PlausibilityCheck(Day day, Settings limits, PlausibleBands bands) {
  /** Over so few days, a kuruş in the price is many points of yield. */
  private static final int FEWEST_DAYS_FOR_A_YIELD = 10;

  /** A CPI-linked bond is first issued near 100. */
  private static final double HIGHEST_FIRST_ISSUE = 150;

  List<Finding> check(Instrument instrument, Price price) {
    List<Finding> found = new ArrayList<>();
    if (instrument instanceof Bond bond) {
      coupon(bond)
          .or(() -> reopened(bond, price))
          .or(() -> yieldOf(bond, price))
          .ifPresent(found::add);

    } else if (instrument instanceof Deal deal) {
      bands
          .outside(
              PlausibleBands.Measure.DEAL_RATE,
              deal.currency(),
              deal.ratePct().doubleValue(),
              shortRate(deal.currency(), deal.start()))
          .ifPresent(
              range ->
                  found.add(
                      warning(text("check.implausible-rate", range), deal.identity().origin())));
    } else if (instrument instanceof Contract contract) {
      curves(contract).forEach((curve, currency) -> curve(curve, currency).ifPresent(found::add));
      if (contract.kind() == Kind.OPTION) {
        volatility(contract).ifPresent(found::add);
      }
    }
    new PriceSourceCheck(day, limits).check(instrument, price).ifPresent(found::add);
    return found;
  }

  Optional<Finding> fee(Fund fund) {
    FeeRates rates = fund.feesOn(day.date());
    double pct = rates.managementPctAYear().doubleValue();
    boolean daily = rates.settings().get(FeeRates.MANAGEMENT_PER_100000_A_DAY).signum() != 0;
    return pct == 0
        ? Optional.empty()
        : bands
            .outside(PlausibleBands.Measure.FEE_RATE, "", pct, Double.NaN)
            .map(
                range ->
                    warning(
                        daily
                            ? text("common.implausible-daily-fee", range)
                            : text("check.implausible-fee", range),
                        Origin.of("funds.yml")));
  }

  private Optional<Finding> coupon(Bond bond) {
    CouponTerms terms = bond.coupon();
    Double perYear =
        terms.perYear() != null || terms.perPeriod() == null || terms.period() == null
            ? terms.perYear()
            : Double.valueOf(terms.perPeriod() / terms.period().years());
    return perYear == null
            || perYear == 0
            || terms.type() == CouponTerms.Type.ZERO
            || !(bond.link() instanceof BondLink.None)
        ? Optional.empty()
        : bands
            .outside(
                PlausibleBands.Measure.COUPON, bond.currency(), perYear, reference(bond.currency()))
            .map(
                range ->
                    warning(text("check.implausible-coupon", range), bond.identity().origin()));
  }

  private Optional<Finding> reopened(Bond bond, Price price) {
    return Optional.ofNullable(bond.issuePrice())
        .filter(
            issue ->
                issue.doubleValue() > HIGHEST_FIRST_ISSUE
                    && bond.link() instanceof BondLink.Cpi cpi
                    && (cpi.baseIndex() == null || price.source().equals(bond.identity().origin()))
                    && price.yield() != null
                    && price.yield() < -0.1)
        .map(
            issue ->
                warning(
                    text(
                        "check.reopening-issue-price",
                        issue,
                        Figures.rounded(100 * requireNonNull(price.yield()))),
                    bond.identity().origin()));
  }

  private Optional<Finding> yieldOf(Bond bond, Price price) {
    if (price.yield() == null
        || daysBetween(price.sourceDate(), bond.maturity()) < FEWEST_DAYS_FOR_A_YIELD) {
      return Optional.empty();
    }
    PlausibleBands.Measure measure =
        bond.link() instanceof BondLink.Cpi
            ? PlausibleBands.Measure.REAL_YIELD
            : bond.link() instanceof BondLink.Gold
                ? PlausibleBands.Measure.GOLD_YIELD
                : PlausibleBands.Measure.YIELD;
    return bands
        .outside(measure, bond.currency(), 100 * price.yield(), reference(bond.currency()))
        .map(
            range ->
                warning(
                    text("check.implausible-yield", range, price.source().describe()),
                    bond.identity().origin()));
  }

  /** The currency of each curve that its model reads. */
  private static Map<String, String> curves(Contract contract) {
    Map<String, String> curves = new TreeMap<>();
    if (contract instanceof Swap swap) {
      for (Swap.Leg leg : List.of(swap.first(), swap.second())) {
        curves.put(leg.curve(), leg.currency());
        curves.put(leg.currency(), leg.currency());
      }
      return curves;
    }
    String own =
        contract instanceof Forward forward ? forward.curve() : ((OtcOption) contract).curve();
    curves.put(own, contract.currency());
    if (Currencies.isIso(contract.underlying())) {
      curves.put(contract.underlying(), contract.underlying());
    }
    return curves;
  }

  private Optional<Finding> curve(String curve, String currency) {
    for (CurvePoint point : day.market().on(CurvePoint.class, curve, day.date())) {
      double pct = point.ratePct().doubleValue();
      Optional<Text> range =
          bands.outside(
              PlausibleBands.Measure.CURVE_RATE, currency, pct, shortRate(currency, day.date()));
      if (range.isPresent()) {
        return Optional.of(
            warning(text("check.implausible-curve", curve, range.get()), point.origin()));
      }
    }
    return Optional.empty();
  }

  private Optional<Finding> volatility(Contract option) {
    for (String name : List.of(option.underlying(), option.underlying() + option.currency())) {
      for (VolatilityPoint point : day.market().on(VolatilityPoint.class, name, day.date())) {
        double pct = point.pct().doubleValue();
        Optional<Text> range =
            bands.outside(PlausibleBands.Measure.VOLATILITY, "", pct, Double.NaN);
        if (range.isPresent()) {
          return Optional.of(
              warning(
                  text("check.implausible-volatility", point.key(), range.get()), point.origin()));
        }
      }
    }
    return Optional.empty();
  }

  /** The day's short rate, or for a foreign currency the one-year point of its curve. */
  private double reference(String currency) {
    return currency.equals(Currencies.LIRA)
        ? shortRate(currency, day.date())
        : day.market().on(CurvePoint.class, currency, day.date()).stream()
            .min(Comparator.comparingInt(point -> Math.abs(point.days() - 365)))
            .map(point -> point.ratePct().doubleValue())
            .orElse(Double.NaN);
  }

  /** The exchange's shortest repo rate of a day, or else TLREF. NaN if neither is on file. */
  private double shortRate(String currency, LocalDate date) {
    return day.market().on(RepoRate.class, currency, date).stream()
        .min(Comparator.comparingInt(RepoRate::days))
        .map(RepoRate::ratePct)
        .or(
            () ->
                Stream.of(date, day.calendar().previous(date))
                    .filter(any -> currency.equals(Currencies.LIRA))
                    .flatMap(each -> day.market().series("TLREF").on(each).stream())
                    .findFirst()
                    .map(SeriesPoint::value))
        .map(BigDecimal::doubleValue)
        .orElse(Double.NaN);
  }

  private static Finding warning(Text message, Origin origin) {
    return Finding.warning(Code.IMPLAUSIBLE, message).at(origin);
  }
}
