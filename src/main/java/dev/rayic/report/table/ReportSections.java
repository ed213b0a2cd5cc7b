package dev.rayic.report.table;

import java.util.List;
import java.util.Optional;

/**
 * Every report on a fund's day, in the order of the workbook's sheets. prices.csv and released.csv
 * stand apart, since an approval rewrites them.
 */
public final class ReportSections {
  public static final List<ReportSection> ALL =
      List.of(
          PortfolioTable.SECTION,
          PortfolioTable.ALLOCATION,
          FairPriceTable.SECTION,
          FundTables.TOTALS,
          FundTables.CLASSES,
          ReportSection.placed(FundTables::move),
          RiskTables.FIGURES,
          RiskTables.LINES,
          RiskTables.SCENARIOS,
          RiskTables.BACKTEST,
          ChecksTable.SECTION,
          LimitsTable.SECTION,
          FindingsTable.SECTION,
          ReportSection.placed(fund -> Optional.of(FundTables.revisions(fund))));

  private ReportSections() {}
}
