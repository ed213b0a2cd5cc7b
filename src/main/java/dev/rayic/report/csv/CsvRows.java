package dev.rayic.report.csv;

import dev.rayic.check.CheckReport;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.nav.ClassPrice;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.report.FundDay;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Formats funds as rows of each CSV report, in memory. It serves one thread. */
final class CsvRows {
  private final LocalDate date;
  private final Map<CsvTable, CsvBuffer> buffers = new EnumMap<>(CsvTable.class);
  private final PortfolioRows portfolioRows = new PortfolioRows();

  private final CsvBuffer classes = buffer(CsvTable.CLASSES);
  private final CsvBuffer totals = buffer(CsvTable.TOTALS);
  private final CsvBuffer portfolio = buffer(CsvTable.PORTFOLIO);
  private final CsvBuffer findings = buffer(CsvTable.FINDINGS);
  private final CsvBuffer fairPrice = buffer(CsvTable.FAIR_PRICE);
  private final CsvBuffer checks = buffer(CsvTable.CHECKS);
  private final IdentityHashMap<CheckReport.Row, byte[]> checkCells = new IdentityHashMap<>();
  private final LimitRows limitRows = new LimitRows();
  private final RiskRows risk;
  private @Nullable Text lastMessage;
  private byte[] messageCell = {};

  CsvRows(LocalDate date) {
    this.date = date;
    this.risk =
        new RiskRows(
            buffer(CsvTable.RISK), buffer(CsvTable.RISK_LINES), buffer(CsvTable.RISK_SCENARIOS));
  }

  CsvBuffer buffer(CsvTable table) {
    return buffers.computeIfAbsent(table, any -> new CsvBuffer());
  }

  void add(FundDay day) {

    FundResult result = day.result();
    String fund = result.fund();

    byte[] start = CsvBuffer.encode(date, fund);
    add(result.findings());
    if (day.checks() != null) {
      for (CheckReport.Row row : day.checks().rows()) {
        checks.cell(start).cell(checkCells.computeIfAbsent(row, CsvRows::cells)).end();
      }
    }
    result.priced().ifPresent(priced -> add(day, priced, start));
  }

  private void add(FundDay day, Priced result, byte[] start) {
    Totals sums = result.totals();
    totals
        .cell(start)
        .row(
            sums.portfolioValue(),
            sums.cash(),
            sums.receivables(),
            sums.otherAssets(),
            sums.payables(),
            sums.managementFee(),
            sums.boardFee(),
            sums.totalValue(),
            sums.expenses());
    for (ClassPrice price : result.classes()) {
      classes.cell(start).row(price.name(), price.currency(), price.units(), price.unitPrice());
    }
    portfolioRows
        .write(portfolio, start, day, sums)
        .forEach(
            (type, value) ->
                buffer(CsvTable.ALLOCATION)
                    .cell(start)
                    .cell(PortfolioRows.name(type))
                    .cell(value)
                    .cell(sums.weightPct(value))
                    .end());
    if (day.limits() != null) {
      limitRows.write(buffer(CsvTable.LIMITS), start, day.limits());
    }
    if (day.risk() != null) {
      risk.write(start, day.risk());
    }
    FairPriceRows.write(fairPrice, date, result);
  }

  void add(List<Finding> found) {
    for (Finding finding : found) {
      Origin origin = finding.origin();
      // Many funds in a row share a message, and quoting it takes longest.
      if (!finding.message().equals(lastMessage)) {
        lastMessage = finding.message();
        messageCell = CsvBuffer.encode(lastMessage);
      }
      findings
          .cells(date, finding.fund(), finding.instrument(), finding.severity(), finding.code())
          .cell(messageCell)
          .row(origin.place(), origin.row() == 0 ? null : origin.row());
    }
  }

  private static byte[] cells(CheckReport.Row row) {
    return CsvBuffer.encode(
        row.check(), plain(row.figure()), plain(row.threshold()), row.unit(), row.status());
  }

  private static @Nullable BigDecimal plain(double figure) {
    return PortfolioRows.atMost(2, (Double) figure);
  }
}
