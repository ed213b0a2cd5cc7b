package dev.rayic.report.csv;

import dev.rayic.nav.Totals;
import dev.rayic.report.table.ReportColumns;
import dev.rayic.revision.Approval;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** prices.csv and released.csv. Only they show an approval. */
public final class PriceFiles {
  public static final String RELEASED = "released.csv";

  private static final String PRICES = "prices.csv";

  private PriceFiles() {}

  /** The one file of a day that needs no approval, by its name. */
  public static Map<String, byte[]> withoutApproval(Collection<Revision> latest) {
    return Map.of(PRICES, file(columns(revision -> Optional.empty()), latest));
  }

  /**
   * Both files by their names, with the released revision of each of those funds, if it is {@code
   * wanted}.
   */
  public static Map<String, byte[]> of(
      Collection<Revision> latest, FundHistory history, Predicate<Revision> wanted) {
    Function<Revision, Optional<Approvals.Status>> status =
        revision -> history.dayOf(revision).status(revision);
    Function<Revision, Approval> approval =
        revision -> history.dayOf(revision).lastDecision(revision).orElseThrow();
    ReportColumns<Revision> signed =
        columns(status)
            .csv("approved_by", revision -> approval.apply(revision).by())
            .csv(
                "approved_at",
                revision -> approval.apply(revision).at().truncatedTo(ChronoUnit.SECONDS));
    List<Revision> released =
        latest.stream()
            .flatMap(revision -> history.dayOf(revision).released().stream())
            .filter(wanted)
            .toList();
    return new TreeMap<>(
        Map.of(PRICES, file(columns(status), latest), RELEASED, file(signed, released)));
  }

  private static ReportColumns<Revision> columns(
      Function<Revision, Optional<Approvals.Status>> status) {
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
        .csv("approval", revision -> status.apply(revision).orElse(null));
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
