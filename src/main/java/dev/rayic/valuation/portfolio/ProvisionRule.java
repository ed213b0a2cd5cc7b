package dev.rayic.valuation.portfolio;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.fund.PriceOverride;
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
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Guide 5.1 and 12.4(b): a holding stays at its usual price, and a line of its own writes it down.
 *
 * @param overrides the board's price for the holding on a valuation day
 */
record ProvisionRule(
    Provision provision, Day day, Function<LocalDate, Optional<PriceOverride>> overrides) {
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
      throw new Refusal(Code.PROVISION, text("valuation.provision-wrong-kind"), provision.origin());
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
            "valuation.provision-in-force",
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
                      price(instrument, lot, each, trail),
                      quantity,
                      lot.conversion(),
                      lot.origin()));
    }
    if (instrument instanceof Share
        && ShareRule.row(instrument.identity().key(), day.date(), day)
            .filter(row -> !row.suspended() && row.price().isPresent())
            .isPresent()) {
      trail.warn(
          Code.PROVISION,
          text("valuation.written-down-share-traded", day.date()),
          provision.origin());
    }
    return Optional.of(writeDown(instrument, held, quantity, trail));
  }

  private Line writeDown(Instrument instrument, List<Line> held, BigDecimal quantity, Trail trail) {
    Line lot = held.get(0);
    BigDecimal gross = Money.sum(held, Line::value);
    BigDecimal part = provision.part(day.priceDate());
    BigDecimal value = Money.round(gross.multiply(part)).negate();
    trail.step(
        provision.reached().signum() == 0
            ? text(
                "valuation.provision-amount",
                gross,
                provision.pct(),
                provision.daysPassed(day.priceDate()),
                provision.days(),
                value)
            : text(
                "valuation.provision-amount-continued",
                gross,
                reachedPct(),
                provision.pct(),
                provision.daysPassed(day.priceDate()),
                provision.days(),
                value));
    return new Line(
        price(
            instrument,
            lot,
            lot.price().amount().multiply(part, MathContext.DECIMAL64).negate(),
            trail),
        quantity,
        lot.conversion(),
        value,
        lot.origin());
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
                text("valuation.reopening-not-in-bulletin", share.id(), reopened),
                provision.origin());
    EquityRow first = ShareRule.row(share.identity().key(), reopened, day).orElseThrow(unknown);
    BigDecimal traded = first.price().orElseThrow(unknown);
    Optional<PriceOverride> decided = overrides.apply(reopened);
    BigDecimal market = decided.map(PriceOverride::price).orElse(traded);
    BigDecimal before =
        boardsPriceBefore(first, trail)
            .or(() -> ShareRule.priceBefore(first, day))
            .orElseThrow(unknown);
    if (provision.reached().signum() != 0) {
      trail.step(text("valuation.provision-carried-on", reachedPct()));
    }
    BigDecimal carried = before.subtract(before.multiply(provision.part(reopened)));
    BigDecimal gap = market.subtract(carried);
    int days = gap.signum() > 0 ? written : provision.days() - written;
    trail.step(
        text(
            "valuation.reopening-gap",
            reopened,
            market,
            decided.map(PriceOverride::origin).orElse(first.origin()).describe(),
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
    trail.step(text("valuation.reopening-gap-left", days, since, left));
    return Optional.of(left);
  }

  /** The board's price on the last closed day, for one share of the day of reopening. */
  private Optional<BigDecimal> boardsPriceBefore(EquityRow reopening, Trail trail) {
    LocalDate last = day.calendar().previous(reopening.date());
    return overrides
        .apply(last)
        .map(
            override -> {
              trail.step(
                  text(
                      "valuation.stood-at-board-price",
                      last,
                      override.price(),
                      override.origin().describe()));
              if (!reopening.changesQuantity()) {
                return override.price();
              }
              // The exchange's adjustment of the close says what one old share has become.
              BigDecimal adjusted = reopening.previousClose();
              BigDecimal close =
                  ShareRule.row(reopening.key(), last, day)
                      .map(row -> row.close() != null ? row.close() : row.previousClose())
                      .orElse(null);
              if (adjusted == null || close == null) {
                throw new Refusal(
                    Code.PROVISION,
                    text("valuation.board-price-not-adjustable", reopening.date(), last),
                    provision.origin());
              }
              return override.price().multiply(adjusted).divide(close, MathContext.DECIMAL64);
            });
  }

  private BigDecimal reachedPct() {
    return Money.trimmed(provision.reached().movePointRight(2).setScale(6, RoundingMode.HALF_UP));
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
                !end.isAfter(bookedUpTo(instrument))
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
                      trail.step(text("valuation.matured-with-provision", end, due));
                      return PriceBuilder.at(due, provision.origin(), end)
                          .under(DEBT)
                          .exposed(Exposure.FIXED)
                          .finish(instrument, trail);
                    }));
  }

  /** Where the books run to A, the usual price has lost the redemption a day before it is due. */
  private LocalDate bookedUpTo(Instrument instrument) {
    return instrument instanceof Bond bond
            && BondPayments.areBookedAhead(bond, day)
            && day.has(Correction.DEFAULT_ON_THE_EVE)
        ? day.priceDate()
        : day.date();
  }
}
