package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.OtcOption;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.pricing.option.Payoff;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.listed.ShareRule;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a day on which an option's underlying was beyond its barrier. Only each day's spot is
 * on file, so a touch within a day is not seen.
 */
record BarrierWatch(OtcOption option, Payoff.Level level, Spot spot, Day day, Trail trail) {
  /** The most that Borsa İstanbul lets a share move in a day. */
  private static final double DAILY_LIMIT = 0.1;

  /**
   * The spot that reached the barrier, on T or since the trade date. With no trade date, an earlier
   * one only warns.
   */
  Optional<Double> reachedAt(@Nullable LocalDate tradeDate) {
    Origin terms = option.identity().origin();
    if (level.isReached(spot.price())) {
      trail.warn(
          Code.BARRIER_REACHED,
          text("valuation.spot-beyond-barrier", spot.price(), level.price()),
          terms);
      return Optional.of(spot.price());
    }
    if (!day.has(Correction.PAST_BARRIER_SPOTS)) {
      return Optional.empty();
    }
    if (tradeDate == null) {
      warnIfReachedLately();
      return Optional.empty();
    }
    return lastBeyond(tradeDate)
        .map(
            hit -> {
              trail.warn(
                  Code.BARRIER_REACHED,
                  text(
                      "valuation.barrier-reached-earlier",
                      hit.getKey(),
                      hit.getValue(),
                      level.price()),
                  terms);
              return hit.getValue();
            });
  }

  private void warnIfReachedLately() {
    try {
      lastBeyond(day.date().minusYears(1))
          .ifPresent(
              hit ->
                  trail.warn(
                      Code.BARRIER_REACHED,
                      text(
                          "valuation.barrier-no-trade-date",
                          hit.getKey(),
                          hit.getValue(),
                          level.price()),
                      option.identity().origin()));
    } catch (Refusal unreadable) {
      trail.step(text("valuation.earlier-spots-not-searched", unreadable.reason()));
    }
  }

  private Optional<Map.Entry<LocalDate, Double>> lastBeyond(LocalDate from) {
    Day files = day.seeing(day.market().recalling());
    for (LocalDate later = day.date();
        later.isAfter(from);
        later = day.calendar().previous(later)) {
      if (changesQuantity(later, files)) {
        warnIfNearBefore(later, from, files);
        break;
      }
      LocalDate date = day.calendar().previous(later);
      Optional<Double> beyond =
          spotOn(date, files).filter(price -> !date.isBefore(from) && level.isReached(price));
      if (beyond.isPresent()) {
        return Optional.of(Map.entry(date, beyond.get()));
      }
    }
    return Optional.empty();
  }

  /**
   * A share's prices from before an issue are not on the scale of the adjusted barrier. The fall on
   * the day of the issue gives the scale only roughly, so they can only warn.
   */
  private void warnIfNearBefore(LocalDate issue, LocalDate from, Day files) {
    double scale = 1;
    for (LocalDate later = issue; later.isAfter(from); later = day.calendar().previous(later)) {
      LocalDate date = day.calendar().previous(later);
      double price = spotOn(date, files).orElse(Double.NaN);
      if (changesQuantity(later, files)) {
        scale *= spotOn(later, files).orElse(Double.NaN) / price;
      }
      if (!date.isBefore(from)
          && (level.isReached(price * scale * (1 - DAILY_LIMIT))
              || level.isReached(price * scale * (1 + DAILY_LIMIT)))) {
        trail.warn(
            Code.BARRIER_REACHED,
            text("valuation.barrier-before-share-issue", date, price, issue),
            option.identity().origin());
        return;
      }
    }
  }

  private boolean changesQuantity(LocalDate date, Day files) {
    return ShareRule.row(spot.key(), date, files).filter(EquityRow::changesQuantity).isPresent();
  }

  /** From the source that the policy took that day's spot from. */
  private Optional<Double> spotOn(LocalDate date, Day files) {
    return day.setting(Policy.DERIVATIVE_SPOT) == Policy.DerivativeSpot.VENDOR
        ? VendorSpot.on(spot, option.identity(), date, files).or(() -> spot.on(date, files))
        : spot.on(date, files);
  }
}
