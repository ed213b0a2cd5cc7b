package dev.rayic.report.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.nav.Totals;
import dev.rayic.revision.Approval;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** prices.csv and released.csv. An approval changes both, and none of the other reports. */
public final class PriceFiles {
  public static final String RELEASED = "released.csv";

  private static final String HEADER =
      "date,price_date,fund,revision,status,portfolio_value,total_value,units,unit_price,usd_rate,portfolio_value_usd,total_value_usd,unit_price_usd,approval";

  private PriceFiles() {}

  /**
   * Each file's bytes by its name. A day that needs no approval has no released.csv, and {@code
   * all} is then not asked for its revisions.
   */
  public static Map<String, byte[]> of(
      Collection<Revision> latest, Approvals approvals, Supplier<List<Revision>> all) {
    Map<String, byte[]> files = new TreeMap<>();
    files.put(
        "prices.csv",
        file(HEADER, latest, (rows, revision) -> figures(rows, revision, approvals).end()));
    if (approvals.required()) {
      files.put(
          RELEASED,
          file(
              HEADER + ",approved_by,approved_at",
              approvals.released(all.get()),
              (rows, revision) -> {
                Approval approval = approvals.latest(revision).orElseThrow();
                figures(rows, revision, approvals)
                    .row(approval.by(), approval.at().truncatedTo(ChronoUnit.SECONDS));
              }));
    }
    return files;
  }

  private static byte[] file(
      String header, Collection<Revision> revisions, BiConsumer<CsvBuffer, Revision> row) {
    CsvBuffer rows = new CsvBuffer();
    rows.cell(header.getBytes(UTF_8)).end();
    revisions.forEach(revision -> row.accept(rows, revision));
    return rows.toBytes();
  }

  private static CsvBuffer figures(CsvBuffer rows, Revision revision, Approvals approvals) {

    rows.cells(
        revision.date(),
        revision.run().priceDate(),
        revision.fund(),
        revision.number() == 0 ? null : revision.number(),
        revision.isBlocked() ? "BLOCKED" : "PRICED");
    if (revision.isBlocked()) {
      return rows.cells(new Object[9]);
    }
    Totals sums = revision.totals().orElseThrow();
    return rows.cell(sums.portfolioValue())
        .cell(sums.totalValue())
        .cell(sums.units())
        .cell(sums.unitPrice())
        .cell(sums.usdRate())
        .cell(sums.inUsd(sums.portfolioValue()))
        .cell(sums.inUsd(sums.totalValue()))
        .cell(sums.unitPriceUsd())
        .cells(approvals.status(revision).orElse(null));
  }
}
