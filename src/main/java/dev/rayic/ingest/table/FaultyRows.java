package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Findings;
import dev.rayic.core.Refusal;
import dev.rayic.core.Severity;
import dev.rayic.ingest.file.InputLimits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Passes a table's faulty rows on, up to a limit. An owner is whatever a fault holds back, such as
 * a fund. Each owner hears of its first faulty row and of how many were left out, so none goes
 * free.
 */
final class FaultyRows {
  private static final int MOST_OF_ONE_OWNER = 100;

  private static final class Tally {
    private int listed;
    private Map.@Nullable Entry<Row, Findings.Rest> rest;
  }

  private final Function<Row, ?> owner;
  private final BiConsumer<Row, List<Finding>> faulty;
  private final RowScreening screening;
  private final Map<Object, Tally> tallies = new LinkedHashMap<>();
  private int listed;

  FaultyRows(
      Function<Row, ?> owner, BiConsumer<Row, List<Finding>> faulty, RowScreening screening) {
    this.owner = owner;
    this.faulty = faulty;
    this.screening = screening;
  }

  /**
   * No table tells its owners apart by more than a fund, an instrument and its own first column.
   */
  static List<String> anyOwner(Row row) {
    return Stream.concat(
            Stream.of(Columns.FUND, Columns.INSTRUMENT),
            row.table().layout().required().stream()
                .limit(1)
                .filter(first -> first.type() == Column.Type.TEXT))
        .map(row::owner)
        .toList();
  }

  void add(Row row, Refusal refusal) {
    Tally tally = tallies.computeIfAbsent(owner.apply(row), any -> new Tally());
    if (tallies.size() > InputLimits.FAULTY_CODES) {
      throw new Refusal(
          Code.BAD_FILE,
          text("table.too-many-faulty-codes", InputLimits.FAULTY_CODES, refusal.reason()),
          row.origin());
    }
    if (tally.listed == 0 || (tally.listed < MOST_OF_ONE_OWNER && listed < Findings.MOST_LISTED)) {
      tally.listed++;
      listed++;
      faulty.accept(row, screening.allFaults(row, refusal));
      return;
    }
    Finding fault = refusal.findings().get(0);
    if (tally.rest == null) {
      tally.rest = Map.entry(row, new Findings.Rest(fault.as(Severity.ERROR).at(row.origin())));
    }
    tally.rest.getValue().add(fault);
  }

  void tellTheRest() {
    for (Tally tally : tallies.values()) {
      if (tally.rest != null) {
        faulty.accept(tally.rest.getKey(), List.of(tally.rest.getValue().finding()));
      }
    }
  }
}
