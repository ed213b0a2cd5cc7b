package dev.rayic.fund;

import dev.rayic.core.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One fund's rows in a day's books. It never changes: {@link #toBuilder} starts another from it.
 *
 * @param overrides by the instrument's key
 * @param faults what is wrong with the fund's rows that could not be read
 */
public record Book(
    Positions positions,
    List<Balance> balances,
    List<Units> units,
    List<PendingTrade> pending,
    Map<String, PriceOverride> overrides,
    List<Collateral> collateral,
    List<Trade> trades,
    List<LedgerValue> ledgerValues,
    List<LotCost> costs,
    List<Finding> faults,
    Basis basis) {

  /** How a book came about. The names are stored. */
  public enum Basis {
    SUPPLIED,
    /** Supplied, and different from what the journal makes of the day before. */
    CONTROLLED,
    /** Supplied, and the same as what the journal makes of the day before. */
    CONFIRMED,
    /** Made by the ledger from the day before and the journal. */
    CARRIED;

    /** Whether the day's postings account for all that has changed. */
    public boolean isPosted() {
      return this == CONFIRMED || this == CARRIED;
    }
  }

  public static final Book EMPTY = new Builder().build();

  /** A book while its rows are being gathered. What is added later changes no book built before. */
  public static final class Builder {
    private final Positions.Columns lots = new Positions.Columns();
    public final List<Balance> balances = new ArrayList<>();
    public final List<Units> units = new ArrayList<>();
    public final List<PendingTrade> pending = new ArrayList<>();
    public final List<Collateral> collateral = new ArrayList<>();
    public final List<Trade> trades = new ArrayList<>();
    public final List<LedgerValue> ledgerValues = new ArrayList<>();
    public final List<LotCost> costs = new ArrayList<>();
    public final List<Finding> faults = new ArrayList<>();

    public final Map<String, PriceOverride> overrides = new HashMap<>();

    public void add(Position lot) {
      lots.add(lot);
    }

    public Stream<String> instruments() {
      return Book.instruments(new Positions(lots), pending);
    }

    public Book build() {
      return build(Basis.SUPPLIED);
    }

    public Book build(Basis basis) {
      return new Book(
          new Positions(lots),
          balances,
          units,
          pending,
          overrides,
          collateral,
          trades,
          ledgerValues,
          costs,
          faults,
          basis);
    }
  }

  public Book {
    balances = List.copyOf(balances);
    units = List.copyOf(units);
    pending = List.copyOf(pending);
    collateral = List.copyOf(collateral);
    trades = List.copyOf(trades);
    ledgerValues = List.copyOf(ledgerValues);
    costs = List.copyOf(costs);
    faults = List.copyOf(faults);

    overrides =
        overrides.isEmpty()
            ? Map.of()
            : Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
  }

  public Builder toBuilder() {
    Builder copy = withoutHoldings();
    positions.forEach(copy::add);
    copy.balances.addAll(balances);
    copy.units.addAll(units);
    copy.pending.addAll(pending);
    copy.ledgerValues.addAll(ledgerValues);
    copy.costs.addAll(costs);
    return copy;
  }

  /** Starts a book with only the day's own rows, and none of those that a ledger carries. */
  public Builder withoutHoldings() {
    Builder copy = new Builder();
    copy.collateral.addAll(collateral);
    copy.trades.addAll(trades);
    copy.faults.addAll(faults);
    copy.overrides.putAll(overrides);
    return copy;
  }

  /** Whether it has any of the rows that a ledger carries. */
  public boolean hasHoldings() {
    return !(positions.isEmpty() && balances.isEmpty() && units.isEmpty() && pending.isEmpty());
  }

  /** The key of each instrument that has a lot or a pending trade. */
  public Stream<String> instruments() {
    return instruments(positions, pending);
  }

  private static Stream<String> instruments(List<Position> lots, List<PendingTrade> pending) {
    return Stream.concat(
        lots.stream().filter(lot -> lot.quantity().signum() != 0).map(Position::instrument),
        pending.stream().map(PendingTrade::instrument));
  }

  public Book withFaults(List<Finding> more) {
    Builder book = toBuilder();
    book.faults.addAll(more);
    return book.build(basis);
  }

  /** Of a carried fund whose books could not be made. */
  public Book notCarried(List<Finding> why) {
    Builder book = withoutHoldings();
    book.faults.addAll(why);
    return book.build(Basis.CARRIED);
  }
}
