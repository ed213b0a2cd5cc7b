package dev.rayic.check;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.fund.Trade;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the change in a holding's quantity does to the total value. A trade swaps cash for a line of
 * about the same value, so it leaves only the day's carry and its distance from the day's price.
 */
record TradeEffects(
    CheckedFund fund, LastPricedDay last, InstrumentFacts facts, Expectation expected) {
  private static final double COSTS = 0.002;

  /** How far from its settlement price a future may have traded. */
  private static final double FUTURES_DAY = 0.15;

  /** Less accrued interest than this part of a price cannot be told from the day's move. */
  private static final double LEAST_INTEREST = 0.005;

  /** {@code old} or {@code now} is absent for a holding that is new or gone. */
  record Change(
      @Nullable Holding old,
      @Nullable Holding now,
      Instrument instrument,
      Price price,
      double rate) {
    Holding any() {
      return requireNonNull(now != null ? now : old);
    }

    double quantity() {
      return (now == null ? 0 : now.quantity()) - (old == null ? 0 : old.quantity());
    }

    double lira() {
      return quantity() * (HoldingsCarry.unitValue(price) * rate);
    }
  }

  /** An {@code adjusted} quantity may have changed by a share issue. */
  void between(Change change, boolean adjusted) {
    Kind kind = change.instrument().kind();
    List<Trade> listed =
        fund.listsTrades() ? fund.rows().trades(change.any().identity().key()) : List.of();
    boolean exact =
        fund.listsTrades()
            && fund.isNextDay()
            && !adjusted
            && !(kind.isDeal() || kind == Kind.MARGIN || kind.isContract());
    if (exact && !fund.hasJournal()) {
      reconcile(change, listed);
    }
    if (Math.abs(change.quantity()) < 1e-9 && listed.isEmpty()) {
      return;
    }
    if (kind == Kind.FUTURE) {
      closedFutures(change);
    } else if (change.instrument() instanceof Deal deal) {
      double accrued = change.lira() - change.quantity() * change.rate();
      if (deal.start().isAfter(last.date())) {
        expected.carry += accrued;
      } else {
        expected.allow(accrued);
      }
    } else if (exact && !listed.isEmpty()) {
      listed.forEach(trade -> priced(trade, change));
    } else if (kind.isContract()) {
      // A forward or a swap is struck at no cost, and an option at a premium near its value.
      expected.allowEitherWay(change.lira() * (kind.isUnfunded() ? 1 : 0.3));
    } else if (!adjusted) {
      atAnUnknownPrice(change);
    }
    if (!adjusted && !kind.isContract()) {
      suspect(change);
    }
  }

  /** A new lot has its own result line, so only what was closed is unknown. */
  private void closedFutures(Change change) {
    double opened =
        fund.futuresResults().stream()
            .filter(line -> line.instrument().equals(change.any().name()) && fund.isOfToday(line))
            .mapToDouble(line -> line.quantity().doubleValue())
            .sum();
    double amount = change.price().amount().doubleValue();
    double range =
        0.01 * amount + (change.old == null ? 0 : Math.abs(amount - change.old.amount()));
    double size = change.instrument().multiplier().doubleValue();
    expected.allowEitherWay((change.quantity() - opened) * size * range * change.rate());
  }

  private void atAnUnknownPrice(Change change) {
    double lira = change.lira();
    Double yieldRate = change.price().yield();
    if (change.instrument() instanceof Bond && yieldRate != null) {
      int days = daysBetween(fund.day().date(), fund.day().priceDate());
      double carried = -lira * Math.expm1(-Math.log1p(yieldRate) * days / 365);
      expected.carry += carried;
      // A trade for a later value date earns none of it.
      expected.allow(-carried);
    }
    double[] range = range(change.instrument(), change.price(), change.old());
    expected.allow(lira * (1 - range[0]));
    expected.allow(lira * (1 - range[1]));
    expected.allow(change.instrument().kind() == Kind.SHARE ? -Math.abs(lira) * COSTS : 0);
  }

  /** The lowest and the highest price at which it may have traded, as parts of the day's price. */
  private double[] range(Instrument instrument, Price price, @Nullable Holding old) {
    double amount = price.amount().doubleValue();
    if (instrument.kind() == Kind.SHARE) {
      List<EquityRow> rows = facts.rowsAfter(instrument.identity(), last.date());
      double low = amount;
      double high = amount;
      for (EquityRow row : rows) {
        low = Math.min(low, row.low() == null ? Double.NaN : row.low().doubleValue());
        high = Math.max(high, row.high() == null ? Double.NaN : row.high().doubleValue());
      }
      if (!rows.isEmpty() && low > 0.7 * amount && high < 1.4 * amount) {
        return new double[] {low / amount, high / amount};
      }
    }
    double moved =
        old == null || instrument instanceof Bond || amount == 0
            ? 0
            : Math.min(0.5, Math.abs(old.amount() / amount - 1));
    int days = fund.isNextDay() ? 1 : Math.max(1, daysBetween(last.date(), fund.day().date()));
    double width = moved + usualWidth(instrument, price) * Math.sqrt(days);
    return new double[] {1 - width, 1 + width};
  }

  private static double usualWidth(Instrument instrument, Price price) {
    double currency = instrument.currency().equals(Currencies.LIRA) ? 0 : 0.005;
    if (instrument instanceof Bond) {
      Exposure.Term term = price.exposure().term();
      // Half a point of yield.
      return currency + 0.0001 + 0.005 * (term == null ? 2 : term.duration());
    }
    return currency
        + switch (instrument.kind()) {
          case MARGIN -> 0;
          case FUTURE, LISTED_OPTION -> 0.3;
          case FUND -> 0.01;
          default -> 0.03;
        };
  }

  private void reconcile(Change change, List<Trade> listed) {
    double traded = listed.stream().mapToDouble(trade -> trade.quantity().doubleValue()).sum();
    if (Math.abs(change.quantity() - traded) > 1e-4) {
      double opening = change.old == null ? 0 : change.old.quantity();
      Text message =
          text(
              "check.position-differs-from-trades",
              Figures.rounded(opening),
              Figures.rounded(traded),
              Figures.rounded(opening + traded),
              Figures.rounded(opening + change.quantity()));
      Origin trade = listed.isEmpty() ? Origin.NONE : listed.get(0).origin();
      warn(message, change, change.now != null ? change.now.first().origin() : trade);
    }
  }

  private void warn(Text message, Change change, Origin row) {
    expected.findings.add(
        Finding.warning(Code.SUSPECT_BOOKS, message).about(change.any().identity().key()).at(row));
  }

  /** A trade in something that the fund held neither on the last day nor now. */
  void withinTheDay(Trade trade) {
    Instrument instrument = facts.instrument(trade.instrument()).orElse(null);
    if (instrument != null && !instrument.kind().isDeal()) {
      Conversion none =
          new Conversion(
              instrument.currency(), BigDecimal.ONE, false, fund.day().date(), Origin.NONE);
      facts
          .usualPrice(fund.fund(), instrument)
          .ifPresent(price -> gain(trade, instrument, price, facts.rate(fund.fund(), none)));
    }
  }

  private void gain(Trade trade, Instrument instrument, Price price, double rate) {
    double units = trade.quantity().doubleValue() * instrument.multiplier().doubleValue();
    double paid =
        trade.amount() != null && instrument.kind() != Kind.FUTURE
            ? trade.quantity().signum() * trade.amount().doubleValue()
            : units * trade.price().doubleValue();
    expected.dealing += (units * price.amount().doubleValue() - paid) * rate;
    expected.allow(trade.amount() == null ? -Math.abs(paid) * rate * COSTS : 0);
    expected.allowEitherWay(
        instrument.currency().equals(Currencies.LIRA) ? 0 : paid * rate * 0.005);
  }

  private void priced(Trade trade, Change change) {
    gain(trade, change.instrument(), change.price(), change.rate());
    if (!fund.hasJournal()) {
      warnIfOutside(trade, change.instrument(), change.price());
    }
  }

  /**
   * A journal's price goes into the cash with no ledger to differ from it, so every trade is looked
   * at. A contract has its own test, and a deal its rate's.
   */
  void checkPrice(Trade trade) {
    facts
        .instrument(trade.instrument())
        .filter(instrument -> !instrument.kind().isDeal())
        .ifPresent(
            instrument ->
                Optional.ofNullable(fund.today().get(instrument.id()))
                    .filter(held -> !instrument.kind().isContract())
                    .map(held -> priceFor(trade, held))
                    .or(() -> facts.usualPrice(fund.fund(), instrument))
                    .ifPresent(price -> warnIfOutside(trade, instrument, price)));
  }

  /** A bond that settles later has a price of its own for that day, perhaps without a coupon. */
  private Price priceFor(Trade trade, Holding held) {
    for (Line line : held.lines()) {
      if (line.kind() == Kind.FORWARD_SETTLED
          && line.quantity().compareTo(trade.quantity()) == 0
          && fund.rows().pendingTrades(line.origin()).stream()
              .anyMatch(pending -> pending.tradeDate().equals(fund.day().date()))) {
        return line.price();
      }
    }
    return held.price();
  }

  private void warnIfOutside(Trade trade, Instrument instrument, Price price) {
    double[] range =
        instrument.kind() == Kind.FUTURE && fund.hasJournal()
            ? new double[] {1 - FUTURES_DAY, 1 + FUTURES_DAY}
            : range(instrument, price, null);
    double amount = price.amount().doubleValue() + bookedAhead(instrument, price);
    double slack =
        instrument.kind() == Kind.SHARE || instrument.kind() == Kind.FUTURE
            ? 0.001
            : 2 * (range[1] - 1) + 0.01;
    if (trade.price().doubleValue() < amount * (range[0] - slack)
        || trade.price().doubleValue() > amount * (range[1] + slack)) {
      BigDecimal low = Figures.rounded(amount * range[0]);
      BigDecimal high = Figures.rounded(amount * range[1]);
      expected.findings.add(
          Finding.warning(
                  Code.SUSPECT_BOOKS,
                  text("check.trade-price-outside-range", trade.price(), low, high))
              .about(instrument.identity().key())
              .at(trade.origin()));
    } else if (fund.hasJournal()
        && instrument instanceof Bond
        && !instrument.currency().equals(Currencies.LIRA)) {
      warnIfClean(trade, instrument, price);
    }
  }

  /**
   * Debt in foreign currency is dealt at a clean price, which is too near the dirty one to be out
   * of range.
   */
  private void warnIfClean(Trade trade, Instrument bond, Price price) {
    double ahead = bookedAhead(bond, price);
    double dirty = price.amount().doubleValue() + ahead;
    double interest = Objects.requireNonNullElse(price.accrued(), 0.0) + price.due() + ahead;
    double paid =
        trade.amount() == null
            ? trade.price().doubleValue()
            : trade.amount().doubleValue()
                / trade.quantity().abs().multiply(bond.multiplier()).doubleValue();
    if (interest > LEAST_INTEREST * dirty && paid < dirty - interest * 2 / 3) {
      expected.findings.add(
          Finding.warning(
                  Code.SUSPECT_BOOKS,
                  text(
                      "check.trade-price-looks-clean",
                      trade.price(),
                      Figures.rounded(dirty),
                      Figures.rounded(interest)))
              .about(bond.identity().key())
              .at(trade.origin()));
    }
  }

  /** A payment that the policy has taken out of today's price is still in that of today's trade. */
  private double bookedAhead(Instrument instrument, Price price) {
    return instrument instanceof Bond bond && price.identity().kind() != Kind.FORWARD_SETTLED
        ? facts
            .ledger(last)
            .bookedAheadAfter(bond, fund.day().date())
            .map(BigDecimal::doubleValue)
            .orElse(0.0)
        : 0;
  }

  private void suspect(Change change) {
    String name = change.any().name();
    if (change.now == null) {
      expected.suspect(change.lira(), () -> gone(name), name, Origin.NONE);
      return;
    }
    Origin row = change.now.first().origin();
    double by = change.quantity();
    suspectQuantity(change.old, change.now, row);
    expected.suspect(
        change.lira(),
        () ->
            by > 0
                ? text("check.rose-without-cash", name, Figures.rounded(by))
                : text("check.fell-without-cash", name, Figures.rounded(-by)),
        name,
        row);
  }

  private void suspectQuantity(@Nullable Holding old, Holding now, Origin row) {
    String name = now.name();
    // These also fit a line that was traded on the same day.
    for (double times : new double[] {2, 10, 0.1, -1}) {
      if (old == null
          ? times > 0 && (times != 10 || now.kind().isDeal())
          : Math.abs(now.quantity() / old.quantity() / times - 1) < 0.3) {
        expected.suspect(
            now.value() * (1 - 1 / times),
            () ->
                text("check.quantity-off-by-factor", name, Figures.rounded(now.quantity()), times),
            name,
            row);
      }
    }
  }

  static Text gone(String name) {
    return text("check.gone-without-cash", name);
  }
}
