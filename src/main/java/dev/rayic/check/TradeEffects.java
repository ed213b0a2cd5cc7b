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
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.FundUnit;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedContract;
import dev.rayic.instrument.Margin;
import dev.rayic.instrument.OtcOption;
import dev.rayic.instrument.Share;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the change in a holding's quantity does to the total value. A trade swaps cash for a line of
 * about the same value, so it leaves only the day's carry and its distance from the day's price.
 */
record TradeEffects(
    CheckedFund fund, LastPricedDay last, InstrumentFacts facts, Expectation expected) {
  private static final double COSTS = 0.002;

  /**
   * {@code old} or {@code now} is absent for a holding that is new or gone. An {@code adjusted}
   * quantity may have changed by a share issue.
   */
  void between(
      @Nullable Holding old,
      @Nullable Holding now,
      Instrument instrument,
      Price price,
      double rate,
      boolean adjusted) {
    Holding any = requireNonNull(now != null ? now : old);
    double change = (now == null ? 0 : now.quantity()) - (old == null ? 0 : old.quantity());
    List<Trade> listed = fund.books().listsTrades() ? listed(any) : List.of();
    boolean exact =
        fund.books().listsTrades()
            && fund.isNextDay()
            && !adjusted
            && !(instrument instanceof Deal
                || instrument instanceof Margin
                || instrument instanceof Contract);
    if (exact) {
      reconcile(old, now, listed, change);
    }
    if (Math.abs(change) < 1e-9 && listed.isEmpty()) {
      return;
    }
    double unit = HoldingsCarry.unitValue(price) * rate;
    double lira = change * unit;
    if (instrument.kind() == Kind.FUTURE) {
      // A new lot has its own result line, so only what was closed is unknown.
      double opened =
          fund.futuresResults().stream()
              .filter(
                  line ->
                      line.instrument().equals(any.name())
                          && fund.lot(line)
                              .filter(lot -> fund.day().date().equals(lot.tradeDate()))
                              .isPresent())
              .mapToDouble(line -> line.quantity().doubleValue())
              .sum();
      double before = old == null ? 0 : old.price().amount().doubleValue();
      double range =
          0.01 * price.amount().doubleValue()
              + (old == null ? 0 : Math.abs(price.amount().doubleValue() - before));
      expected.allowEitherWay(
          (change - opened) * instrument.multiplier().doubleValue() * range * rate);
    } else if (instrument instanceof Deal deal) {
      double accrued = lira - change * rate;
      if (deal.start().isAfter(last.date())) {
        expected.carry += accrued;
      } else {
        expected.allow(accrued);
      }
    } else if (exact && !listed.isEmpty()) {
      listed.forEach(trade -> priced(trade, any, instrument, price, rate));
    } else if (instrument instanceof Contract) {
      // A forward or a swap is struck at no cost, and an option at a premium near its value.
      expected.allowEitherWay(lira * (instrument instanceof OtcOption ? 0.3 : 1));
    } else if (!adjusted) {
      if (instrument instanceof Bond && price.yield() != null) {
        double carried =
            -lira
                * Math.expm1(
                    -Math.log1p(price.yield())
                        * daysBetween(fund.day().date(), fund.day().priceDate())
                        / 365);
        expected.carry += carried;
        // A trade for a later value date earns none of it.
        expected.allow(-carried);
      }
      double[] range = range(any, instrument, price, old);
      expected.allow(lira * (1 - range[0]));
      expected.allow(lira * (1 - range[1]));
      expected.allow(instrument instanceof Share ? -Math.abs(lira) * COSTS : 0);
    }
    if (!adjusted && !(instrument instanceof Contract)) {
      suspect(old, now, change, lira);
    }
  }

  /** The lowest and the highest price at which it may have traded, as parts of the day's price. */
  private double[] range(
      Holding holding, Instrument instrument, Price price, @Nullable Holding old) {
    double amount = price.amount().doubleValue();
    if (instrument instanceof Share) {
      List<EquityRow> rows = facts.rowsAfter(holding, last.date());
      if (!rows.isEmpty()
          && rows.stream()
              .allMatch(
                  row ->
                      row.low() != null
                          && row.high() != null
                          && row.low().doubleValue() > 0.7 * amount
                          && row.high().doubleValue() < 1.4 * amount)) {
        return new double[] {
          Math.min(
              1,
              rows.stream()
                      .mapToDouble(row -> requireNonNull(row.low()).doubleValue())
                      .min()
                      .orElseThrow()
                  / amount),
          Math.max(
              1,
              rows.stream()
                      .mapToDouble(row -> requireNonNull(row.high()).doubleValue())
                      .max()
                      .orElseThrow()
                  / amount)
        };
      }
    }
    double moved =
        old == null || instrument instanceof Bond || amount == 0
            ? 0
            : Math.min(0.5, Math.abs(old.price().amount().doubleValue() / amount - 1));
    double width =
        moved
            + usualWidth(instrument, price)
                * Math.sqrt(
                    Math.max(
                        1, fund.isNextDay() ? 1 : daysBetween(last.date(), fund.day().date())));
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
        + (instrument instanceof Margin
            ? 0
            : instrument instanceof ListedContract
                ? 0.3
                : instrument instanceof FundUnit ? 0.01 : 0.03);
  }

  private List<Trade> listed(Holding holding) {
    List<String> codes = Share.spellings(holding.identity().key());
    return fund.book().trades().stream()
        .filter(trade -> codes.contains(trade.instrument()))
        .toList();
  }

  private void reconcile(
      @Nullable Holding old, @Nullable Holding now, List<Trade> listed, double change) {
    double traded = listed.stream().mapToDouble(trade -> trade.quantity().doubleValue()).sum();
    if (Math.abs(change - traded) > 1e-4) {
      Holding any = requireNonNull(now != null ? now : old);
      double opening = old == null ? 0 : old.quantity();
      expected.findings.add(
          Finding.warning(
                  Code.SUSPECT_BOOKS,
                  text(
                      "check.position-differs-from-trades",
                      Figures.rounded(opening),
                      Figures.rounded(traded),
                      Figures.rounded(opening + traded),
                      Figures.rounded(opening + change)))
              .about(any.identity().key())
              .at(
                  now != null
                      ? now.lines().get(0).origin()
                      : listed.isEmpty() ? Origin.NONE : listed.get(0).origin()));
    }
  }

  /** A trade in something that the fund held neither on the last day nor now. */
  void withinTheDay(Trade trade) {
    facts
        .instrument(trade.instrument())
        .filter(instrument -> !(instrument instanceof Deal))
        .ifPresent(
            instrument ->
                facts
                    .usualPrice(fund.fund(), instrument)
                    .ifPresent(
                        price -> {
                          double rate =
                              facts.rate(
                                  fund.fund(),
                                  new Conversion(
                                      instrument.currency(),
                                      BigDecimal.ONE,
                                      false,
                                      fund.day().date(),
                                      Origin.NONE));
                          gain(trade, instrument, price, rate);
                        }));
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

  private void priced(
      Trade trade, Holding holding, Instrument instrument, Price price, double rate) {
    gain(trade, instrument, price, rate);
    double[] range = range(holding, instrument, price, null);
    double amount = price.amount().doubleValue();
    double slack = instrument instanceof Share ? 0.001 : 2 * (range[1] - 1) + 0.01;
    if (trade.price().doubleValue() < amount * (range[0] - slack)
        || trade.price().doubleValue() > amount * (range[1] + slack)) {
      expected.findings.add(
          Finding.warning(
                  Code.SUSPECT_BOOKS,
                  text(
                      "check.trade-price-outside-range",
                      trade.price(),
                      Figures.rounded(amount * range[0]),
                      Figures.rounded(amount * range[1])))
              .about(holding.identity().key())
              .at(trade.origin()));
    }
  }

  private void suspect(@Nullable Holding old, @Nullable Holding now, double change, double lira) {
    String name = requireNonNull(now != null ? now : old).name();
    Origin row = now == null ? Origin.NONE : now.lines().get(0).origin();
    if (now != null) {
      suspectQuantity(old, now, row);
    }
    expected.suspect(
        lira,
        () ->
            now == null
                ? gone(name)
                : change > 0
                    ? text("check.rose-without-cash", name, Figures.rounded(change))
                    : text("check.fell-without-cash", name, Figures.rounded(-change)),
        name,
        row);
  }

  private void suspectQuantity(@Nullable Holding old, Holding now, Origin row) {
    String name = now.name();
    // These also fit a line that was traded on the same day.
    for (double times : new double[] {2, 10, 0.1, -1}) {
      if (old == null
          ? times > 0 && (times != 10 || now.identity().kind().isDeal())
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
