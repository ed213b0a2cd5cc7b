package dev.rayic.check;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import dev.rayic.core.TimeWindow;
import dev.rayic.fund.CheckSettings;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.BondLink;
import dev.rayic.instrument.ForeignFund;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Note;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.market.observation.Quote;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.VendorQuotes;
import dev.rayic.valuation.debt.BondPayments;
import java.time.LocalTime;
import java.util.Objects;
import java.util.Optional;

/**
 * Looks for a price whose source is doubtful: a wide quote, a later trade that the rule passes
 * over, or a trade of long ago.
 */
record PriceSourceCheck(Day day, Settings limits) {
  Optional<Finding> check(Instrument instrument, Price price) {
    Optional<Finding> ofQuote =
        instrument.kind() == Kind.EUROBOND
                || instrument instanceof Note
                || instrument instanceof ForeignFund
            ? quote(instrument, price)
            : Optional.empty();
    return instrument instanceof Bond bond
        ? ofQuote.or(() -> laterTrade(bond, price)).or(() -> idle(bond, price))
        : ofQuote;
  }

  /** A trade that the rule passes over, such as one for the next day's value. */
  private Optional<Finding> laterTrade(Bond bond, Price price) {
    if (!price.sourceDate().isBefore(day.date()) || bond.kind() == Kind.EUROBOND) {
      return Optional.empty();
    }
    double ours = price.amount().doubleValue();
    return day
        .market()
        .latest(
            DebtTrade.class,
            day.debtKey(bond),
            price.sourceDate().plusDays(1),
            day.date(),
            trade -> !trade.valueDate().isAfter(day.priceDate()))
        .stream()
        .filter(
            trade -> {
              double since = BondPayments.between(bond, trade.valueDate(), day.priceDate(), day);
              double grown =
                  trade.price().doubleValue()
                      * Math.pow(
                          1 + Objects.requireNonNullElse(price.yield(), 0.0),
                          daysBetween(trade.valueDate(), day.priceDate()) / 365.0);
              return Math.abs((grown - since) / (ours - price.due()) - 1) * 100
                      > limits.get(CheckSettings.LATER_TRADE_PCT).doubleValue()
                  && ours > price.due();
            })
        .findFirst()
        .map(
            trade ->
                warning(
                    text(
                        "check.trade-far-from-rolled",
                        trade.price(),
                        trade.date(),
                        trade.valueDate(),
                        Figures.rounded(ours)),
                    trade.origin()));
  }

  private Optional<Finding> idle(Bond bond, Price price) {
    int months = limits.get(CheckSettings.IDLE_BOND_MONTHS);
    return !bond.coupon().type().floats()
            && bond.link() instanceof BondLink.None
            && price.sourceDate().isBefore(day.date().minusMonths(months))
            && bond.maturity().isAfter(day.date().plusYears(1))
        ? Optional.of(
            Finding.warning(
                    Code.OLD_PRICE, text("check.rolled-too-long", price.sourceDate(), months))
                .at(price.source()))
        : Optional.empty();
  }

  private Optional<Finding> quote(Instrument instrument, Price price) {
    VendorQuotes quotes = VendorQuotes.of(instrument, day);
    return quotes
        .last(
            price.sourceDate(),
            TimeWindow.WHOLE_DAY,
            quote -> quote.origin().equals(price.source()))
        .flatMap(
            used ->
                quotes.lastPair(
                    used.date(),
                    new TimeWindow(
                        LocalTime.MIN,
                        used.time().isBefore(LocalTime.of(23, 30))
                                && used.field() == Quote.Field.BID
                            ? used.time().plusSeconds(59)
                            : used.time())))
        .filter(
            pair -> {
              double width =
                  (pair.ask().value().doubleValue() - pair.bid().value().doubleValue())
                      / pair.mid().doubleValue()
                      * 100;
              return width < 0 || width > limits.get(CheckSettings.QUOTE_WIDTH_PCT).doubleValue();
            })
        .map(
            pair ->
                warning(
                    text("check.crossed-or-wide-quote", pair.bid().value(), pair.ask().value()),
                    pair.ask().origin()));
  }

  private static Finding warning(Text message, Origin origin) {
    return Finding.warning(Code.IMPLAUSIBLE, message).at(origin);
  }
}
