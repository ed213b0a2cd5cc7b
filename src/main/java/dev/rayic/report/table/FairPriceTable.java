package dev.rayic.report.table;

import static dev.rayic.report.table.CsvBuffer.atMost;

import dev.rayic.core.Names;
import dev.rayic.instrument.Identity;
import dev.rayic.report.FundDay;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.PriceCandidate;
import dev.rayic.valuation.otc.FairPrice;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** fair-price.csv: every price that each contract could have taken, against the model's. */
final class FairPriceTable {
  private record Row(
      Identity contract, String side, PriceCandidate candidate, @Nullable BigDecimal model) {
    @Nullable BigDecimal difference() {
      return model == null ? null : atMost(12, candidate.price().subtract(model));
    }

    @Nullable BigDecimal differencePct() {
      return model == null || model.signum() == 0
          ? null
          : candidate
              .price()
              .subtract(model)
              .movePointRight(2)
              .divide(model.abs(), 4, RoundingMode.HALF_UP);
    }
  }

  static final ReportSection SECTION =
      ReportSection.csv(
          "fair-price",
          new ReportColumns<Row>()
              .csv("instrument", row -> row.contract().id())
              .csv("kind", row -> row.contract().kind().label())
              .csv("counterparty", row -> row.contract().issuer())
              .csv("side", Row::side)
              .csv("currency", row -> row.contract().currency())
              .csv("source", row -> Names.label(row.candidate().giver()))
              .csv("price", row -> atMost(12, row.candidate().price()))
              .csv("difference", Row::difference)
              .csv("difference_pct", Row::differencePct)
              .csv("standard_error", row -> row.candidate().standardError())
              .csv("used", row -> row.candidate().used())
              .csv("file", row -> row.candidate().origin().place())
              .csv("row", row -> row.candidate().origin().row()),
          FairPriceTable::rows);

  private FairPriceTable() {}

  private static List<Row> rows(FundDay fund) {
    List<Row> rows = new ArrayList<>();
    Set<String> listed = new HashSet<>();
    for (Line line : Line.fromContracts(fund.result().lines())) {
      Price price = line.price();
      String side = line.quantity().signum() > 0 ? "bought" : "sold";
      if (!price.candidates().isEmpty() && listed.add(side + line.instrument())) {
        BigDecimal model = FairPrice.model(price).map(PriceCandidate::price).orElse(null);
        price.candidates().forEach(each -> rows.add(new Row(price.identity(), side, each, model)));
      }
    }
    return rows;
  }
}
