package dev.rayic.limits;

import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.Position;
import dev.rayic.fund.Trade;
import dev.rayic.instrument.Instrument;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Books trades that have not been made, so that the limits can be checked before they are. */
public final class ProposedTrades {
  private ProposedTrades() {}

  /** A copy of the book, with each trade's lot and its payment. */
  public static Book book(Book book, List<Trade> trades, PortfolioValuer valuer, LocalDate date) {
    Book.Builder traded = book.toBuilder();
    Map<String, Balance> payments = new LinkedHashMap<>();
    for (Trade trade : trades) {
      Instrument instrument;
      try {
        instrument = valuer.instrument(trade.instrument());
      } catch (Refusal unknown) {
        throw new SetupException(
            unknown.findings().stream().map(fault -> fault.orAt(trade.origin())).toList());
      }
      traded.add(
          new Position(trade.instrument(), trade.quantity(), date, trade.price(), trade.origin()));
      if (!instrument.kind().isUnfunded()) {
        BigDecimal paid =
            trade.amount() != null
                ? trade.amount().multiply(BigDecimal.valueOf(trade.quantity().signum()))
                : trade.quantity().multiply(trade.price()).multiply(instrument.multiplier());
        payments.merge(
            instrument.currency(),
            new Balance(
                Balance.Type.CASH, instrument.currency(), paid.negate(), "", trade.origin()),
            ProposedTrades::sum);
      }
    }
    payments.values().forEach(payment -> settle(payment, traded.balances));
    return traded.build();
  }

  /**
   * A payment draws on the cash, and a receipt repays an overdraft, so only a shortfall is a loan.
   */
  private static void settle(Balance payment, List<Balance> balances) {
    List<Balance> against =
        balances.stream()
            .filter(
                row ->
                    row.type() == Balance.Type.CASH
                        && row.currency().equals(payment.currency())
                        && row.amount().signum() == -payment.amount().signum())
            .toList();
    balances.removeAll(against);
    balances.add(against.stream().reduce(payment, ProposedTrades::sum));
  }

  private static Balance sum(Balance one, Balance other) {
    return new Balance(
        one.type(),
        one.currency(),
        one.amount().add(other.amount()),
        other.description(),
        one.origin());
  }
}
