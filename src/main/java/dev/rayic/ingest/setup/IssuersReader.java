package dev.rayic.ingest.setup;

import dev.rayic.core.Finding;
import dev.rayic.core.Settings;
import dev.rayic.core.Severity;
import dev.rayic.fund.Rating;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Tables;
import dev.rayic.risk.IssuerRatings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** issuers.csv. It enters no price, so its faults are only warnings. */
final class IssuersReader {
  private static final Column RATING =
      Column.words("rating", "not", "derecelendirme notu", "kredi notu");

  private IssuersReader() {}

  static IssuerRatings read(Inputs inputs, Settings input) {
    Map<String, Rating> ratings = new HashMap<>();
    List<Finding> faults = new ArrayList<>();
    List<Finding> ofFile =
        Tables.readIfPresent(
            inputs,
            "issuers",
            input,
            Layout.of(InstrumentColumns.ISSUER, RATING),
            row -> add(row, ratings),
            (row, found) -> faults.addAll(found));
    if (!ofFile.isEmpty()) {
      ratings.clear();
      faults.addAll(ofFile);
    }
    return new IssuerRatings(
        ratings, faults.stream().map(fault -> fault.as(Severity.WARNING)).toList());
  }

  /** Of several agencies' ratings, the lowest counts. */
  private static void add(Row row, Map<String, Rating> ratings) {
    if (row.has(RATING)) {
      ratings.merge(
          row.key(InstrumentColumns.ISSUER),
          row.parsed(RATING, Rating::parse, "AAA, AA+, …, D; Aaa, Aa1, …"),
          (one, other) -> one.isBelow(other) ? one : other);
    }
  }
}
