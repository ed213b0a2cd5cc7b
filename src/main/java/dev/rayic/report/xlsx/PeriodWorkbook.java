package dev.rayic.report.xlsx;

import static dev.rayic.core.Text.text;

import dev.rayic.period.FundPeriod;
import dev.rayic.period.FundSummary;
import dev.rayic.period.Measured;
import dev.rayic.period.Period;
import dev.rayic.period.PeriodMeasure;
import dev.rayic.report.Language;
import dev.rayic.report.PeriodWriter;
import dev.rayic.report.table.MeasureNames;
import dev.rayic.report.table.PeriodOverview;
import dev.rayic.report.table.ReportColumns;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** period.xlsx: a row for each fund, and a sheet of all figures. */
public final class PeriodWorkbook implements PeriodWriter {
  public static final String FILE = "period.xlsx";

  private static final ReportColumns<FundSummary> FUNDS = fundColumns();

  /** A column has one format, so amounts stand apart from prices and percentages. */
  private static final ReportColumns<Measured> FIGURES =
      new ReportColumns<Measured>()
          .shown(
              Shape.WORDS.named(text("report.measure")),
              figure -> MeasureNames.of(figure.measure()))
          .shown(Shape.NAME.named(text("report.subject")), MeasureNames::subject)
          .shown(
              Shape.MONEY.named(text("report.amount")),
              figure -> isAmount(figure) ? number(figure) : null)
          .shown(
              Shape.PRICE.named(text("report.figure")),
              figure -> isAmount(figure) ? null : number(figure))
          .shown(
              Shape.CODE.named(text("report.status")),
              figure -> figure.whole().isPresent() ? null : MeasureNames.incomplete())
          .shown(Shape.WORDS.named(text("report.note")), Measured::note)
          .role(figure -> figure.whole().isPresent() ? Role.PLAIN : Role.WARNING);

  private final TableWorkbook book;
  private final List<FundSummary> funds = new ArrayList<>();

  public PeriodWorkbook(Path folder, Period period, Language language) throws IOException {
    this.book = new TableWorkbook(folder.resolve(FILE), MeasureNames.span(period), language);
    // It has no rows yet, and takes the first place.
    book.add(null, overview());
  }

  private static ReportColumns<FundSummary> fundColumns() {
    ReportColumns<FundSummary> columns =
        new ReportColumns<FundSummary>()
            .shown(Shape.CODE.named(text("report.fund")), FundSummary::fund)
            .shown(Shape.WORDS.named(text("report.name")), FundSummary::name);
    for (PeriodMeasure measure : FundSummary.SHOWN) {
      columns.shown(
          MeasureNames.shape(measure).named(PeriodOverview.heading(measure)),
          fund -> headline(fund.headlines().get(measure)));
    }
    return columns
        .shown(
            Shape.WORDS.named(PeriodOverview.remarksHeading()),
            fund -> PeriodOverview.remarks(fund).orElse(null))
        .role(PeriodOverview::role);
  }

  /** With no status beside it, a figure that is of a part must not pass for a number. */
  private static @Nullable Object headline(@Nullable Measured figure) {
    return figure == null
        ? null
        : figure.whole().isPresent() ? figure.value() : MeasureNames.incomplete();
  }

  private static boolean isAmount(Measured figure) {
    Shape shape = MeasureNames.shape(figure.measure());
    return shape == Shape.MONEY || shape == Shape.QUANTITY;
  }

  private static @Nullable Object number(Measured figure) {
    BigDecimal value = figure.value();
    return value != null && MeasureNames.shape(figure.measure()) == Shape.WHOLE
        ? (Object) value.intValue()
        : value;
  }

  private ReportTable overview() {
    return FUNDS.table(text("period.list-funds"), PeriodOverview.ordered(funds));
  }

  @Override
  public void add(FundPeriod fund) throws IOException {
    funds.add(FundSummary.of(fund));
    book.add(fund.fund().code(), FIGURES.table(text("period.list-figures"), fund.figures()));
  }

  @Override
  public void finish() throws IOException {
    book.add(null, overview());
    book.finish();
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
