package dev.rayic.report.table;

import dev.rayic.report.FundDay;
import java.util.List;
import java.util.stream.Stream;

/**
 * Every report on a fund's day, in the order of the workbook's sheets. prices.csv and released.csv
 * stand apart, since an approval rewrites them.
 */
public final class ReportSections {
  /** What a fund with a ledger has besides. */
  public static final List<ReportSection> LEDGER =
      Stream.of(
              PostingsTable.SECTION,
              AccountsTable.SECTION,
              GainsTable.SECTION,
              CashLadderTable.SECTION,
              CashLadderTable.FLOWS)
          .map(section -> section.onlyFor(FundDay::hasLedger))
          .toList();

  private static final List<ReportSection> OF_EVERY_FUND =
      List.of(
          PortfolioTable.SECTION,
          PortfolioTable.ALLOCATION,
          FairPriceTable.SECTION,
          FundTables.TOTALS,
          FundTables.CLASSES,
          FundTables.MOVE,
          RiskTables.FIGURES,
          RiskTables.LINES,
          RiskTables.SCENARIOS,
          RiskTables.BACKTEST,
          ChecksTable.SECTION,
          LimitsTable.SECTION,
          FindingsTable.SECTION,
          FundTables.REVISIONS);

  public static final List<ReportSection> ALL =
      Stream.concat(OF_EVERY_FUND.stream(), LEDGER.stream()).toList();

  private ReportSections() {}
}
