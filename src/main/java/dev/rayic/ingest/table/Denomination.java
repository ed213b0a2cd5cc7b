package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Currencies;
import dev.rayic.core.Names;
import dev.rayic.instrument.Metal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The currency of one figure, wherever its table states it: in the currency column, the cell, its
 * number format, its heading or a title. Two of them that disagree fault the row.
 */
public final class Denomination {
  private final Row row;
  private final Column column;

  /** Absent where only the currency column counts: in a publisher's table, and in old replays. */
  private final @Nullable TableUnits units;

  Denomination(Row row, Column column) {
    this.row = row;
    this.column = column;
    this.units = row.table().units();
  }

  /** What the figure itself shows, whatever the currency column says. */
  public Optional<String> shown() {
    return agreed(notes());
  }

  /** Empty if nothing speaks of a currency. One that is only hinted at faults the row. */
  public Optional<String> stated() {
    List<UnitNote> notes = new ArrayList<>();
    if (row.has(Columns.CURRENCY)) {
      notes.add(firm(row.words(Columns.CURRENCY), row.currency(Columns.CURRENCY)));
    }
    notes.addAll(notes());
    Optional<String> currency = agreed(notes);
    if (currency.isPresent() && units != null && !units.titles().isEmpty()) {
      units.titles().stream().filter(UnitNote::isForeign).forEach(notes::add);
      return agreed(notes);
    }
    if (currency.isEmpty() && units != null) {
      Stream.concat(notes.stream(), units.titles().stream())
          .filter(UnitNote::isForeign)
          .findFirst()
          .ifPresent(
              hint -> {
                throw row.fault(
                    row.table().has(column) ? column : Columns.CURRENCY,
                    text("books.currency-only-in-note", shown(hint)));
              });
    }
    return currency;
  }

  /** Faults the row if the figure shows a currency that is none of these. */
  public void refuseUnlessIn(List<String> currencies) {
    for (UnitNote note : notes()) {
      if (note.firm()
          ? !currencies.containsAll(note.currencies())
          : currencies.stream().allMatch(note::namesOtherThan)) {
        throw row.fault(
            column, text("books.figure-in-wrong-currency", currencies.get(0), shown(note)));
      }
    }
  }

  /** Faults the row if it weighs a figure of metal in another unit. */
  public void refuseUnlessWeighedIn(Metal.Unit unit) {
    Map<Metal.Unit, String> named = units == null ? Map.of() : Weights.of(row, column, units);
    named.forEach(
        (other, words) -> {
          if (other != unit) {
            throw row.fault(
                column, text("books.figure-in-wrong-weight", Names.label(unit), Row.shown(words)));
          }
        });
  }

  /** Whether the figure, its format, its heading or a title speaks of any currency. */
  public boolean isShown() {
    return !notes().isEmpty();
  }

  /** The mark of debit or credit after the figure, or "". */
  public String mark() {
    return units == null ? "" : TypedAmount.of(row.words(column)).mark();
  }

  /** A title is about money and prices. It need not be about a quantity. */
  private List<UnitNote> notes() {
    if (units == null || !row.has(column)) {
      return List.of();
    }
    String cell = row.words(column);
    if (units.isPlain() && TypedAmount.isBare(cell)) {
      return List.of();
    }
    String typed = TypedAmount.of(cell).currency();
    boolean titled =
        column.isMoney() || (column == Columns.PRICE && !row.table().has(Columns.QUANTITY));
    return Stream.concat(
            Stream.of(
                typed.isEmpty() ? UnitNote.NONE : firm(cell, typed),
                units.format(row.number(), column),
                units.heading(column)),
            units.titles().stream().filter(title -> titled && title.firm()))
        .filter(note -> !note.currencies().isEmpty())
        .toList();
  }

  private Optional<String> agreed(List<UnitNote> notes) {
    UnitNote first = null;
    for (UnitNote note : notes) {
      if (note.firm()) {
        first = first == null ? note : first;
        if (note.currencies().size() > 1 || !note.currencies().equals(first.currencies())) {
          throw row.fault(column, text("books.currencies-disagree", shown(first), shown(note)));
        }
      }
    }
    return Optional.ofNullable(first).map(note -> note.currencies().iterator().next());
  }

  /** For a figure whose reader asks for no currency: it is in the row's, or else in lira. */
  void refuseIfNotTheRows() {
    if (isShown()) {
      refuseUnlessIn(
          List.of(row.has(Columns.CURRENCY) ? row.currency(Columns.CURRENCY) : Currencies.LIRA));
    }
  }

  private static UnitNote firm(String words, String currency) {
    return new UnitNote(words, Set.of(currency), Set.of(), true);
  }

  private static String shown(UnitNote note) {
    return Row.shown(note.words().replaceAll("\\s+", " "));
  }
}
