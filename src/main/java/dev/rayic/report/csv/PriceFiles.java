package dev.rayic.report.csv;

import dev.rayic.nav.Totals;
import dev.rayic.report.table.ReportColumns;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** prices.csv and released.csv. An approval changes both, and none of the other reports. */
public final class PriceFiles {
  public static final String RELEASED = "released.csv";

  private PriceFiles() {}

  /**
   * Each file's bytes by its name. A day that needs no approval has no released.csv, and {@code
   * all} is then not asked for its revisions.
   */
  public static Map<String, byte[]> of(
      Collection<Revision> latest, Approvals approvals, Supplier<List<Revision>> all) {
    Map<String, byte[]> files = new TreeMap<>();
    files.put("prices.csv", file(columns(approvals), latest));
    if (approvals.required()) {
      ReportColumns<Revision> released =
          columns(approvals)
              .csv("approved_by", revision -> approvals.latest(revision).orElseThrow().by())
              .csv(
                  "approved_at",
                  revision ->
                      approvals
                          .latest(revision)
                          .orElseThrow()
                          .at()
                          .truncatedTo(ChronoUnit.SECONDS));
      files.put(RELEASED, file(released, approvals.released(all.get())));
    }
    return files;
  }

  private static ReportColumns<Revision> columns(Approvals approvals) {
    return new ReportColumns<Revision>()
        .csv("date", Revision::date)
        .csv("price_date", revision -> revision.run().priceDate())
        .csv("fund", Revision::fund)
        .csv("revision", revision -> revision.number() == 0 ? null : revision.number())
        .csv("status", revision -> revision.isBlocked() ? "BLOCKED" : "PRICED")
        .csv("portfolio_value", figure(Totals::portfolioValue))
        .csv("total_value", figure(Totals::totalValue))
        .csv("units", figure(Totals::units))
        .csv("unit_price", figure(Totals::unitPrice))
        .csv("usd_rate", figure(Totals::usdRate))
        .csv("portfolio_value_usd", figure(totals -> totals.inUsd(totals.portfolioValue())))
        .csv("total_value_usd", figure(totals -> totals.inUsd(totals.totalValue())))
        .csv("unit_price_usd", figure(Totals::unitPriceUsd))
        .csv(
            "approval",
            revision -> revision.isBlocked() ? null : approvals.status(revision).orElse(null));
  }

  /** A blocked fund has none. */
  private static Function<Revision, @Nullable Object> figure(
      Function<Totals, @Nullable Object> figure) {
    return revision -> revision.totals().map(figure).orElse(null);
  }

  private static byte[] file(ReportColumns<Revision> columns, Collection<Revision> revisions) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      columns.writeCsv(file, revisions.stream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }
}
