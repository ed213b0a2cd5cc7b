package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.core.StoredAs;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the ledger booked for a fund on a day.
 *
 * @param from absent on a day whose supplied books open the ledger
 * @param opening the figure with which each account that has a posting began the day
 * @param realised the day's gain in lira, by the instrument's key
 * @param closed the holdings of which nothing is left, each with what it has realised in all
 * @param rates the day's buying rate of each foreign currency that a posting is in
 */
@StoredAs("movements")
public record Movements(
    @Nullable Start from,
    List<Figure> opening,
    List<Entry> entries,
    List<DealtOrder> orders,
    Map<String, BigDecimal> realised,
    List<Held> closed,
    Map<String, BigDecimal> rates,
    CashLadder ladder) {

  /** False on a day that only opened the ledger, whose orders and costs are not known. */
  public boolean hasJournal() {
    return from != null;
  }

  /** Of a currency that a posting of the day is in. */
  public BigDecimal inLira(BigDecimal amount, String currency) {
    return currency.equals(Currencies.LIRA)
        ? amount
        : Money.round(
            amount.multiply(
                Optional.ofNullable(rates.get(currency))
                    .orElseThrow(
                        () -> new Refusal(Code.NO_RATE, text("period.no-rate-stored", currency)))));
  }

  public BigDecimal inLira(Posting side) {
    return side.amount() == null ? Money.ZERO : inLira(side.amount(), side.currency());
  }

  /** The lira for which an entry's holding came, without the costs. It is negative if it went. */
  public BigDecimal consideration(Entry entry) {
    return Money.sum(
        entry.postings(),
        side ->
            side.account().type().countsQuantity() && side.account().name().equals(entry.subject())
                ? inLira(side)
                : Money.ZERO);
  }

  /** The revision whose books the day went on from. */
  public record Start(LocalDate date, int revision) {}

  /** A quantity, or an amount with a debit positive. */
  public record Figure(Account account, BigDecimal value) {}
}
