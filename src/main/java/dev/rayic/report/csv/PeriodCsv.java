package dev.rayic.report.csv;

import dev.rayic.period.FundPeriod;
import dev.rayic.period.Measured;
import dev.rayic.report.PeriodWriter;
import dev.rayic.report.table.ReportColumns;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** period.csv. Its notes are in English, as in every file for programs. */
public final class PeriodCsv implements PeriodWriter {

  public static final String FILE = "period.csv";

  private record Row(FundPeriod fund, Measured figure) {}

  private static final ReportColumns<Row> COLUMNS =
      new ReportColumns<Row>()
          .csv("from", row -> row.fund().period().from())
          .csv("to", row -> row.fund().period().to())
          .csv("fund", row -> row.fund().fund().code())
          .csv("measure", row -> row.figure().measure().label())
          .csv("subject", row -> row.figure().subject())
          .csv("value", row -> row.figure().value())
          .csv("status", row -> row.figure().status().name())
          .csv("note", row -> row.figure().note());

  private final OutputStream out;

  public PeriodCsv(Path folder) throws IOException {
    this.out = new BufferedOutputStream(Files.newOutputStream(folder.resolve(FILE)));
    COLUMNS.writeCsv(out, Stream.empty());
  }

  @Override
  public void add(FundPeriod fund) throws IOException {
    COLUMNS.appendCsv(out, fund.figures().stream().map(figure -> new Row(fund, figure)));
  }

  @Override
  public void finish() throws IOException {
    out.close();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
