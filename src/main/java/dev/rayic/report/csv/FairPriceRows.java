package dev.rayic.report.csv;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.instrument.Identity;
import dev.rayic.nav.FundResult;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.PriceCandidate;
import dev.rayic.valuation.otc.FairPrice;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;

/**
 * The rows of fair-price.csv: every price that each contract could have taken, against the model's.
 */
final class FairPriceRows {
  static final String HEADER =
      "date,fund,instrument,kind,counterparty,side,currency,source,price,difference,difference_pct,standard_error,used,file,row";

  private FairPriceRows() {}

  static void write(CsvBuffer file, LocalDate date, FundResult result) {
    Set<String> written = new HashSet<>();
    for (Line line : Line.fromContracts(result.lines())) {
      String side = line.quantity().signum() > 0 ? "bought" : "sold";
      if (line.price().candidates().isEmpty() || !written.add(side + line.instrument())) {
        continue;
      }
      Identity identity = line.price().identity();
      BigDecimal model = FairPrice.model(line.price()).map(PriceCandidate::price).orElse(null);
      for (PriceCandidate each : line.price().candidates()) {
        BigDecimal difference = model == null ? null : each.price().subtract(model);
        BigDecimal percent =
            difference == null || requireNonNull(model).signum() == 0
                ? null
                : difference.movePointRight(2).divide(model.abs(), 4, RoundingMode.HALF_UP);
        file.row(
            date,
            result.fund(),
            identity.id(),
            identity.kind().label(),
            identity.issuer(),
            side,
            identity.currency(),
            Names.label(each.giver()),
            PortfolioRows.atMost(12, each.price()),
            difference == null ? null : PortfolioRows.atMost(12, difference),
            percent,
            PortfolioRows.atMost(12, each.standardError()),
            each.used(),
            each.origin().place(),
            each.origin().row());
      }
    }
  }
}
