package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The supplied books of a carried fund are only a control, so no fault in them may block it. */
final class ControlBooks {

  private ControlBooks() {}

  /**
   * Called once the tables that a ledger carries have been read, and before any other. Every
   * carried fund then has a book, with its supplied rows only if they are sound.
   */
  static void setApart(DayBooks books) {
    Set<String> carried = books.carried();
    if (carried.isEmpty()) {
      return;
    }
    List<Finding> shared = List.copyOf(books.book("").faults);
    books.book("").faults.clear();
    if (!shared.isEmpty()) {
      Set<String> others = new HashSet<>(books.funds());
      others.addAll(books.byFund().keySet());
      others.removeAll(carried);
      others.forEach(fund -> books.book(fund).faults.addAll(shared));
    }
    for (String fund : carried) {
      List<Finding> ofAll = books.byFund().containsKey(fund) ? shared : List.of();
      List<Finding> faults = new ArrayList<>(books.book(fund).faults);
      faults.addAll(ofAll);
      faults.removeIf(fault -> !fault.blocks());
      if (!faults.isEmpty()) {
        books.byFund().remove(fund);
        faults.forEach(
            fault ->
                books.tell(
                    fund,
                    fault
                        .as(Severity.WARNING)
                        .saying(text("ledger.control-unreadable", fault.message()))));
      }
    }
  }
}
