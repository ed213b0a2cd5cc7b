package dev.rayic.report.csv;

import dev.rayic.core.Names;

/**
 * The CSV reports but for {@link PriceFiles}. Their columns are a contract: new ones go at the end,
 * and none is renamed or removed.
 */
enum CsvTable {
  CLASSES("date,fund,class,currency,units,unit_price"),
  TOTALS(
      "date,fund,portfolio_value,cash,receivables,other_assets,payables,management_fee,board_fee,total_value,expenses"),
  PORTFOLIO(PortfolioRows.HEADER),
  FINDINGS("date,fund,instrument,severity,code,message,file,row"),
  CHECKS("date,fund,check,figure,threshold,unit,status"),
  ALLOCATION("date,fund,class,value,pct"),
  LIMITS(LimitRows.HEADER),
  FAIR_PRICE(FairPriceRows.HEADER),
  RISK(RiskRows.FIGURES),
  RISK_LINES(RiskRows.LINES),
  RISK_SCENARIOS(RiskRows.SCENARIOS);

  private final String header;

  CsvTable(String header) {
    this.header = header;
  }

  String header() {
    return header;
  }

  String fileName() {
    return Names.label(this) + ".csv";
  }
}
