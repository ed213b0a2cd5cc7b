package dev.rayic.valuation.debt;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Kind;
import dev.rayic.market.Source;
import dev.rayic.market.observation.RepoRate;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.SourceArrivals;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The exchange's repo rates, against which over-the-counter deals are checked or valued. */
final class RepoMarket {
  private RepoMarket() {}

  /**
   * Directive 4.10(a): a deal's rate should be near the exchange's for a like term on its trade
   * day.
   */
  static void checkFairPrice(Deal deal, Day day, Trail trail) {
    RepoRate market =
        nearest(day.market().on(RepoRate.class, deal.currency(), deal.start()), deal.term())
            .orElse(null);
    if (market == null) {
      trail.inform(
          Code.RATE_NOT_CHECKED, text("valuation.repo-check-no-rate", deal.start()), Origin.NONE);
      return;
    }
    BigDecimal tolerance = day.setting(Policy.REPO_TOLERANCE_POINTS);
    if (deal.ratePct().subtract(market.ratePct()).abs().compareTo(tolerance) > 0) {
      trail.warn(
          Code.OFF_MARKET_RATE,
          text(
              "valuation.repo-rate-off-market",
              deal.ratePct(),
              tolerance,
              market.ratePct(),
              market.days(),
              deal.start()),
          market.origin());
    } else if (deal.kind() == Kind.REPO
        && day.setting(Policy.REPO_MUST_EQUAL_EXCHANGE)
        && Money.round(deal.ratePct()).compareTo(Money.round(market.ratePct())) != 0) {
      trail.warn(
          Code.OFF_MARKET_RATE,
          text(
              "valuation.repo-rate-against-policy",
              market.ratePct(),
              market.days(),
              deal.start(),
              deal.ratePct()),
          market.origin());
    } else {
      trail.step(
          text(
              "valuation.repo-fair-price-check",
              market.days(),
              deal.start(),
              market.ratePct(),
              market.origin().describe()));
    }
  }

  /** The rate at which a repo with so many days left is discounted. */
  static RepoRate valuationRate(Deal deal, int days, Day day, Trail trail) {
    SourceArrivals.require(Source.DEBT, day, trail);
    return day.setting(Policy.REPO_WITHOUT_TRADE) == Policy.RepoWithoutTrade.LAST_RATE
        ? lastValuedAt(deal, days, day, trail)
        : atNearestTerm(deal, days, day, trail);
  }

  /**
   * The rate of the last day on which the exchange traded the term that the repo then had left;
   * with none, its own.
   */
  private static RepoRate lastValuedAt(Deal deal, int days, Day day, Trail trail) {
    RepoRate rate =
        day
            .market()
            .latest(
                RepoRate.class,
                deal.currency(),
                deal.start(),
                day.date(),
                each ->
                    each.days() == daysBetween(day.calendar().next(each.date()), deal.maturity()))
            .stream()
            .findFirst()
            .orElse(null);
    SourceArrivals.warnOfGap(
        Source.DEBT, rate == null ? deal.start().minusDays(1) : rate.date(), day, trail);
    if (rate == null) {
      trail.inform(
          Code.FALLBACK_PRICE,
          text("valuation.repo-term-never-traded", deal.ratePct()),
          deal.identity().origin());
      return new RepoRate(
          deal.currency(), deal.start(), deal.identity().origin(), deal.term(), deal.ratePct());
    }
    if (!rate.date().equals(day.date())) {
      trail.inform(
          Code.FALLBACK_PRICE,
          text("valuation.repo-keeps-earlier-rate", days, rate.date()),
          rate.origin());
    }
    return rate;
  }

  private static RepoRate atNearestTerm(Deal deal, int days, Day day, Trail trail) {
    RepoRate rate =
        nearest(
                day.market()
                    .latest(
                        RepoRate.class, deal.currency(), LocalDate.MIN, day.date(), any -> true),
                days)
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.NO_PRICE, text("valuation.repo-rate-missing", deal.currency())));
    if (!rate.date().equals(day.date())) {
      trail.warn(
          Code.STALE_PRICE,
          text("valuation.repo-earlier-rate-used", day.date(), rate.date()),
          rate.origin());
    }
    return rate;
  }

  private static Optional<RepoRate> nearest(List<RepoRate> rates, int days) {
    return rates.stream()
        .min(
            Comparator.comparingInt((RepoRate rate) -> Math.abs(rate.days() - days))
                .thenComparingInt(RepoRate::days));
  }
}
