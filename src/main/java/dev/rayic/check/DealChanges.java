package dev.rayic.check;

import dev.rayic.core.Finding;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Terms;
import dev.rayic.valuation.Line;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/**
 * Finds each of the last priced day's deals among the day's, to compare their terms. A code does
 * not tell which is which: a ledger may write MEVDUAT for all of them, and keeps a code when it
 * rolls a deal over.
 */
final class DealChanges {
  /** What the books' reader adds to a code that several deals share. */
  private static final Pattern ADDED =
      Pattern.compile(" \\d{4}-\\d\\d-\\d\\d %-?[\\d.]+( #\\d+)?$");

  /** One row of a deal, under the code that its row gave it. */
  private record Lot(String code, Line line, Optional<Deal> deal, Terms terms) {
    static Lot of(Line line, Optional<Instrument> instrument) {
      Optional<Deal> deal = instrument.filter(Deal.class::isInstance).map(Deal.class::cast);
      return new Lot(
          DealChanges.code(line),
          line,
          deal,
          deal.map(Terms::of).orElseGet(() -> line.price().terms()));
    }

    int differences(Lot other) {
      return deal.isPresent() && other.deal.isPresent()
          ? terms.changesTo(other.terms).size()
          : line.price().terms().changesTo(other.line.price().terms()).size();
    }

    boolean hasPrincipalOf(Lot other) {
      return line.quantity().compareTo(other.line.quantity()) == 0;
    }

    boolean hasStartOf(Lot other) {
      return deal.isPresent() && deal.map(Deal::start).equals(other.deal.map(Deal::start));
    }
  }

  private final CheckedFund fund;
  private final TermChanges changes;
  private final List<Lot> earlier = new ArrayList<>();
  private final List<Lot> current = new ArrayList<>();
  private final List<Finding> found = new ArrayList<>();

  DealChanges(CheckedFund fund, TermChanges changes) {
    this.fund = fund;
    this.changes = changes;
  }

  /** The surest pairs are taken first. */
  List<Finding> findings() {
    gather();
    pair((old, now) -> old.differences(now) == 0 && old.hasPrincipalOf(now));
    pair((old, now) -> old.differences(now) == 0);
    pair((old, now) -> old.differences(now) == 1 && old.hasPrincipalOf(now));
    pair((old, now) -> old.differences(now) == 1);
    pair(Lot::hasPrincipalOf);
    pair((old, now) -> old.line().instrument().equals(now.line().instrument()));
    return found.stream().distinct().toList();
  }

  private void gather() {
    for (Line line : fund.linesFrom(Kind.REPO)) {
      if (line.kind().isDeal()) {
        current.add(Lot.of(line, changes.current(line.price())));
      }
    }
    if (current.isEmpty()) {
      return;
    }
    for (Line line : changes.last().result().lines()) {
      // The archive is not opened for an overnight deal that has only been followed by the next.
      if (line.kind().isDeal() && current.stream().anyMatch(now -> mayBe(line, now))) {
        earlier.add(Lot.of(line, changes.earlier(line.price())));
      }
    }
  }

  private boolean mayBe(Line old, Lot now) {
    return now.code().equals(code(old))
        && (!hasMatured(old)
            || now.deal().filter(deal -> !deal.start().isAfter(changes.last().date())).isPresent());
  }

  private static String code(Line line) {
    return ADDED.matcher(line.price().identity().key()).replaceFirst("");
  }

  private boolean hasMatured(Line old) {
    LocalDate maturity = old.price().maturity();
    return maturity != null && !maturity.isAfter(fund.day().date());
  }

  /** A deal that has matured is still the same one only if its start has stayed. */
  private void pair(BiPredicate<Lot, Lot> same) {
    for (Iterator<Lot> lots = earlier.iterator(); lots.hasNext(); ) {
      Lot old = lots.next();
      for (int i = 0; i < current.size(); i++) {
        Lot now = current.get(i);
        if (old.code().equals(now.code())
            && (!hasMatured(old.line()) || old.hasStartOf(now))
            && same.test(old, now)) {
          changes.between(old.line().price(), now.line().price()).ifPresent(found::add);
          lots.remove();
          current.remove(i);
          break;
        }
      }
    }
  }
}
