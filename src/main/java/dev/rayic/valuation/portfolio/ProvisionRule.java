package dev.rayic.valuation.portfolio;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Provision;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.ForeignShare;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedContract;
import dev.rayic.instrument.Share;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Outcome;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.debt.BondPayments;
import dev.rayic.valuation.listed.ShareRule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Guide 5.1 and 12.4(b): a holding stays at its usual price, and a line of its own writes it down.
 */
record ProvisionRule(Provision provision, Day day) {
  private static final String SHARES = "Guide 5.1.1";
  private static final String DEBT = "Guide 5.1.2";

  /**
   * {@code held} is every line of the instrument, pending trades included. Empty once nothing is
   * left to show.
   */
  Optional<Line> line(Instrument instrument, List<Line> held, Trail trail) {
    if (instrument instanceof Contract
        || instrument instanceof ListedContract
        || (provision.reopened() != null && !(instrument instanceof Share))) {
      throw new Refusal(
          Code.PROVISION,
          text(
              "A derivative takes no provision, and only a share reopens. Correct the row; to end a provision, add a later row whose pct is 0."),
          provision.origin());
    }
    BigDecimal quantity =
        held.stream().map(Line::quantity).reduce(BigDecimal.ZERO, BigDecimal::add);
    if (quantity.signum() <= 0) {
      return Optional.empty();
    }
    Line lot = held.get(0);
    trail.inform(
        Code.PROVISION,
        text(
            "A provision of {0}% from {1}: {2}.",
            provision.pct(),
            provision.from(),
            Overrides.why(provision.reason(), provision.decision())),
        provision.origin());
    LocalDate reopened = provision.reopened();
    if (reopened != null && !reopened.isAfter(day.date())) {
      return sinceReopening(instrument, reopened, trail)
          .filter(each -> each.signum() != 0)
          .map(
              each ->
                  Line.of(
                      price(instrument, lot, each, trail), quantity, lot.conversion(), lot.row()));
    }
    if (instrument instanceof Share
        && ShareRule.row(instrument.identity().key(), day.date(), day)
            .filter(row -> !row.suspended() && row.price().isPresent())
            .isPresent()) {
      trail.warn(
          Code.PROVISION,
          text(
              "The share traded on {0}, and is still being written down. If its suspension has ended, enter its first day of trading under reopened.",
              day.date()),
          provision.origin());
    }
    BigDecimal gross = Money.sum(held, Line::value);
    BigDecimal part = provision.part(day.priceDate());
    BigDecimal value = Money.round(gross.multiply(part)).negate();
    trail.step(
        text(
            "Provision: −{0} × {1}% × {2} / {3} days = {4}.",
            gross,
            provision.pct(),
            provision.daysPassed(day.priceDate()),
            provision.days(),
            value));
    return Optional.of(
        new Line(
            price(
                instrument,
                lot,
                lot.price().amount().multiply(part, MathContext.DECIMAL64).negate(),
                trail),
            quantity,
            lot.conversion(),
            value,
            lot.row()));
  }

  /**
   * Guide 5.1.1(c) and (d), for one share: what is not yet booked of the gap between its first
   * price and its carrying value.
   */
  private Optional<BigDecimal> sinceReopening(Instrument share, LocalDate reopened, Trail trail) {
    int since = BusinessCalendar.daysBetween(reopened, day.priceDate());
    int written = provision.daysPassed(reopened);
    if (provision.isSpent(day.priceDate())) {
      return Optional.empty();
    }
    Supplier<Refusal> unknown =
        () ->
            new Refusal(
                Code.PROVISION,
                text(
                    "No equity bulletin on file shows {0} trading on {1}. Add that day's bulletin, or correct the date under reopened.",
                    share.id(), reopened),
                provision.origin());
    EquityRow first = ShareRule.row(share.identity().key(), reopened, day).orElseThrow(unknown);
    BigDecimal market = first.price().orElseThrow(unknown);
    BigDecimal before = ShareRule.priceBefore(first, day).orElseThrow(unknown);
    BigDecimal carried = before.subtract(before.multiply(provision.part(reopened)));
    BigDecimal gap = market.subtract(carried);
    int days = gap.signum() > 0 ? written : provision.days() - written;
    trail.step(
        text(
            "It reopened on {0} at {1} ({2}). It was carried at {3} less {4} of {5} days' provision, which is {6}, so the gap is {7} a share.",
            reopened,
            market,
            first.origin().describe(),
            before,
            written,
            provision.days(),
            carried,
            gap));
    if (since >= days) {
      return Optional.empty();
    }
    BigDecimal left =
        gap.multiply(BigDecimal.valueOf(since - days))
            .divide(BigDecimal.valueOf(days), MathContext.DECIMAL64);
    trail.step(
        text(
            "The gap is booked over {0} days, of which {1} have passed. What is left is {2} a share.",
            days, since, left));
    return Optional.of(left);
  }

  private Price price(Instrument instrument, Line lot, BigDecimal amount, Trail trail) {
    return PriceBuilder.at(amount, provision.origin(), provision.from())
        .under(instrument instanceof Share || instrument instanceof ForeignShare ? SHARES : DEBT)
        .scaled(lot.price().scale())
        .exposed(Exposure.FIXED)
        .finish(instrument, trail)
        .as(Kind.PROVISION);
  }

  /** Debt that was not repaid stays at what fell due at its maturity. Empty for anything else. */
  Optional<Outcome<Price>> pastMaturity(Instrument instrument) {
    return instrument
        .ends()
        .filter(
            end ->
                !end.isAfter(day.date())
                    && (instrument instanceof Bond || instrument instanceof Deal))
        .map(
            end ->
                Outcome.of(
                    trail -> {
                      BigDecimal due =
                          instrument instanceof Bond bond
                              ? BigDecimal.valueOf(
                                  BondPayments.between(
                                      bond,
                                      end.minusDays(1),
                                      end,
                                      day.on(day.calendar().previous(end))))
                              : ((Deal) instrument).repayment();
                      trail.step(
                          text(
                              "It matured on {0}, and has a provision, so it stays at the payment that fell due then: {1}.",
                              end, due));
                      return PriceBuilder.at(due, provision.origin(), end)
                          .under(DEBT)
                          .exposed(Exposure.FIXED)
                          .finish(instrument, trail);
                    }));
  }
}
