package dev.rayic.report.csv;

import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.nav.ClassPrice;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Totals;
import dev.rayic.report.FundDay;
import dev.rayic.report.ReportWriter;
import dev.rayic.revision.Revision;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;

/**
 * The CSV reports. Their columns are a contract: new ones go at the end, and none is renamed or
 * removed.
 */
public final class CsvReports implements ReportWriter {
  private final Path folder;
  private final LocalDate date;
  private final List<CsvFile> files = new ArrayList<>();
  private final PortfolioRows portfolioRows = new PortfolioRows();
  private final CsvFile prices;
  private final CsvFile classes;
  private final CsvFile totals;
  private final CsvFile portfolio;
  private final CsvFile findings;
  private final CsvFile fairPrice;
  private final RiskRows risk;

  public CsvReports(Path folder, LocalDate date) throws IOException {
    this.folder = folder;
    this.date = date;
    prices =
        open(
            "prices.csv",
            "date,price_date,fund,revision,status,portfolio_value,total_value,units,unit_price,usd_rate,portfolio_value_usd,total_value_usd,unit_price_usd");
    classes = open("classes.csv", "date,fund,class,currency,units,unit_price");
    totals =
        open(
            "totals.csv",
            "date,fund,portfolio_value,cash,receivables,other_assets,payables,management_fee,board_fee,total_value");
    portfolio = open("portfolio.csv", PortfolioRows.HEADER);
    findings = open("findings.csv", "date,fund,instrument,severity,code,message,file,row");
    fairPrice = open("fair-price.csv", FairPriceRows.HEADER);
    risk =
        new RiskRows(
            date,
            open("risk.csv", RiskRows.FIGURES),
            open("risk-lines.csv", RiskRows.LINES),
            open("risk-scenarios.csv", RiskRows.SCENARIOS));
  }

  private CsvFile open(String name, String header) throws IOException {
    CsvFile file = new CsvFile(folder, name, header);
    files.add(file);
    return file;
  }

  @Override
  public void fund(FundDay day) throws IOException {
    Revision revision = day.revision();
    FundResult result = day.result();
    String fund = result.fund();
    Totals sums = result.totals();
    write(result.findings());
    if (sums == null) {
      prices.row(
          date,
          revision.run().priceDate(),
          fund,
          revision.number() == 0 ? null : revision.number(),
          "BLOCKED",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          "");
      return;
    }
    prices.row(
        date,
        revision.run().priceDate(),
        fund,
        revision.number(),
        "PRICED",
        sums.portfolioValue(),
        sums.totalValue(),
        sums.units(),
        sums.unitPrice(),
        sums.usdRate(),
        sums.inUsd(sums.portfolioValue()),
        sums.inUsd(sums.totalValue()),
        sums.unitPriceUsd());
    totals.row(
        date,
        fund,
        sums.portfolioValue(),
        sums.cash(),
        sums.receivables(),
        sums.otherAssets(),
        sums.payables(),
        sums.managementFee(),
        sums.boardFee(),
        sums.totalValue());
    for (ClassPrice price : result.classes()) {
      classes.row(date, fund, price.name(), price.currency(), price.units(), price.unitPrice());
    }
    portfolioRows.write(portfolio, date, result, sums);
    if (day.risk() != null) {
      risk.write(fund, day.risk());
    }
    FairPriceRows.write(fairPrice, date, result);
  }

  @Override
  public void finish(List<Finding> otherFindings) throws IOException {
    write(otherFindings);
  }

  private void write(List<Finding> found) throws IOException {
    for (Finding finding : found) {
      Origin origin = finding.origin();
      findings.row(
          date,
          finding.fund(),
          finding.instrument(),
          finding.severity(),
          finding.code(),
          finding.message(),
          origin.file(),
          origin.row() == 0 ? null : origin.row());
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(files.toArray(Closeable[]::new));
  }
}
