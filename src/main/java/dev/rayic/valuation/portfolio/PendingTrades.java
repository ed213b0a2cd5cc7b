package dev.rayic.valuation.portfolio;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Position;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Metal;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Outcome;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.debt.DomesticFxDebtRule;
import dev.rayic.valuation.debt.EurobondRule;
import dev.rayic.valuation.debt.ForwardBondRule;
import dev.rayic.valuation.metal.MetalRule;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Guide 5.3 and 5.4: which price a trade takes until it settles. */
final class PendingTrades {
  private PendingTrades() {}

  static void check(PendingTrade trade, Instrument instrument, List<Position> datedLots, Day day) {
    if (!trade.valueDate().isAfter(day.date()) || trade.tradeDate().isAfter(day.date())) {
      throw new Refusal(Code.BAD_PENDING, text("valuation.pending-bad-dates", day.date()));
    }
    if (instrument.endsBy(trade.valueDate())) {
      throw new Refusal(
          Code.BAD_PENDING,
          text("valuation.pending-matures-first", instrument.id(), trade.valueDate()));
    }
    if (instrument.kind() == Kind.FUTURE || instrument instanceof Contract) {
      throw new Refusal(
          Code.BAD_PENDING, text("valuation.kind-cannot-be-pending", instrument.kind()));
    }
    if (datedLots.stream()
        .anyMatch(
            lot ->
                trade.tradeDate().equals(lot.tradeDate())
                    && lot.quantity().compareTo(trade.quantity()) == 0)) {
      throw new Refusal(Code.BAD_PENDING, text("valuation.pending-also-in-positions"));
    }
  }

  /** Empty for whatever takes its usual price. */
  static Optional<Outcome<Price>> forwardPrice(
      PendingTrade trade, Instrument instrument, Book book, PriceCache priceCache) {
    Day day = priceCache.day();
    LocalDate valueDate = trade.valueDate();
    if (instrument instanceof Metal metal) {
      List<PendingTrade> ownDeals =
          book.pending().stream()
              .filter(
                  deal ->
                      deal.instrument().equals(trade.instrument())
                          && deal.valueDate().equals(valueDate))
              .toList();
      return Optional.of(
          Outcome.of(
              trail ->
                  new MetalRule()
                      .forward(metal, valueDate, ownDeals, day, trail)
                      .finish(metal, trail)));
    }
    if (instrument instanceof Bond bond) {
      return Optional.of(
          priceCache.once(
              bond,
              valueDate,
              trail ->
                  switch (bond.kind()) {
                    case EUROBOND -> new EurobondRule().forward(bond, valueDate, day, trail);
                    case FX_BOND -> new DomesticFxDebtRule().forward(bond, valueDate, day, trail);
                    default -> ForwardBondRule.price(bond, valueDate, day, trail);
                  }));
    }
    return Optional.empty();
  }

  /** What the fund owes for a purchase, or is owed for a sale. */
  static Balance settlement(PendingTrade trade, Instrument instrument) {
    String currency =
        trade.currency().isEmpty() ? Currencies.whole(instrument.currency()) : trade.currency();
    return new Balance(
        trade.isPurchase() ? Balance.Type.PAYABLE : Balance.Type.RECEIVABLE,
        currency,
        trade.amount(),
        instrument.id() + " " + trade.valueDate(),
        trade.origin());
  }
}
