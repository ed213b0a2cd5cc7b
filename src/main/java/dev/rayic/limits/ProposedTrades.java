package dev.rayic.limits;

import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.Position;
import dev.rayic.fund.Trade;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.OtcOption;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Books trades that have not been made, so that the limits can be checked before they are. */
public final class ProposedTrades {
  private ProposedTrades() {}

  /** A copy of the book, with each trade's lot and its payment. */
  public static Book book(Book book, List<Trade> trades, PortfolioValuer valuer, LocalDate date) {
    Book traded =
        new Book(
            new ArrayList<>(book.positions()),
            new ArrayList<>(book.positionFiles()),
            new ArrayList<>(book.balances()),
            book.units(),
            book.pending(),
            book.overrides(),
            book.collateral(),
            book.trades(),
            book.faults());
    for (Trade trade : trades) {
      Instrument instrument;
      try {
        instrument = valuer.instrument(trade.instrument());
      } catch (Refusal unknown) {
        throw new SetupException(
            unknown.findings().stream().map(fault -> fault.orAt(trade.origin())).toList());
      }
      traded
          .positions()
          .add(
              new Position(
                  trade.instrument(),
                  trade.quantity(),
                  date,
                  trade.price(),
                  traded.place(trade.origin().file(), trade.origin().row())));
      // Nothing is paid for a future, a forward or a swap.
      if (instrument.kind() != Kind.FUTURE
          && (!(instrument instanceof Contract) || instrument instanceof OtcOption)) {
        BigDecimal paid =
            trade.amount() != null
                ? trade.amount().multiply(BigDecimal.valueOf(trade.quantity().signum()))
                : trade.quantity().multiply(trade.price()).multiply(instrument.multiplier());
        traded
            .balances()
            .add(
                new Balance(
                    Balance.Type.CASH,
                    instrument.currency(),
                    paid.negate(),
                    instrument.id(),
                    trade.origin()));
      }
    }
    return traded;
  }
}
