package dev.rayic.report.html;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Money;
import dev.rayic.nav.Totals;
import dev.rayic.period.Benchmark;
import dev.rayic.period.FundDays;
import dev.rayic.period.FundPeriod;
import dev.rayic.period.Period;
import dev.rayic.period.PriceSeries;
import dev.rayic.report.table.MeasureNames;
import dev.rayic.report.table.ReportColumns;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The days behind a period's sums and means. A day that is lacking has a row that says so. */
record PeriodDayTables(FundPeriod fund) {
  /** Each day's total value and costs. The sums are given only if no day is lacking. */
  ReportTable costs(Period span) {
    FundDays days = fund.days();
    Map<LocalDate, Map<String, BigDecimal>> costs = new HashMap<>();
    Map<String, BigDecimal> sums = new LinkedHashMap<>();
    List<LocalDate> dates = days.valuationDays(span);
    dates.forEach(date -> days.costs(date).ifPresent(day -> costs.put(date, day.byAccount())));
    dates.stream()
        .flatMap(date -> costs.getOrDefault(date, Map.of()).entrySet().stream())
        .filter(cost -> cost.getValue().signum() != 0)
        .forEach(cost -> sums.merge(cost.getKey(), cost.getValue(), BigDecimal::add));
    ReportColumns<LocalDate> columns =
        dated(date -> !costs.containsKey(date))
            .shown(
                Shape.MONEY.named(text("report.total-value-tl")),
                date ->
                    days.totals(date)
                        .<Object>map(Totals::totalValue)
                        .orElseGet(MeasureNames::incomplete));
    sums.keySet()
        .forEach(
            account ->
                columns.shown(
                    Shape.MONEY.named(MeasureNames.account(account)),
                    date -> costs.getOrDefault(date, Map.of()).get(account)));
    ReportTable table =
        columns.table(text("period.page-days-costs"), costs.isEmpty() ? List.of() : dates);
    if (costs.isEmpty() || costs.size() < dates.size()) {
      return table;
    }
    List<Object> cells =
        new ArrayList<>(
            List.of(
                text("period.page-days-sum", dates.size()),
                Money.sum(dates, date -> days.totals(date).orElseThrow().totalValue())));
    cells.addAll(sums.values());
    return new ReportTable(
        table.title(),
        table.headings(),
        Stream.concat(
                table.entries().stream(),
                Stream.of(ReportTable.Entry.of(Role.TOTAL, cells.toArray())))
            .toList());
  }

  /** Each day's price and return, as the information ratio takes them. */
  ReportTable returns() {
    PriceSeries prices = fund.prices();
    BusinessCalendar calendar = fund.days().calendar();
    Benchmark benchmark = fund.benchmark();
    ReportColumns<LocalDate> columns =
        dated(date -> prices.on(date).isEmpty())
            .shown(
                Shape.PRICE.named(text("report.unit-price-tl")),
                date ->
                    prices
                        .on(date)
                        .<Object>map(PriceSeries.Point::price)
                        .orElseGet(MeasureNames::incomplete))
            .shown(
                Shape.PRICE.named(text("period.page-fund-pct")),
                date ->
                    prices.on(date).isPresent() && prices.on(calendar.previous(date)).isPresent()
                        ? (Object) (100 * (prices.growth(calendar.previous(date), date) - 1))
                        : null);
    if (benchmark != null) {
      columns.shown(
          Shape.PRICE.named(text("period.page-benchmark-pct")),
          date -> {
            OptionalDouble change = benchmark.change(calendar.previous(date), date);
            return change.isPresent()
                ? (Object) (100 * change.getAsDouble())
                : MeasureNames.incomplete();
          });
    }
    return columns
        .shown(
            Shape.NAME.named(text("period.page-price-from")),
            date -> prices.on(date).map(PriceSeries.Point::source).orElse(null))
        .table(text("period.page-days-returns"), fund.days().valuationDays(fund.period()));
  }

  private ReportColumns<LocalDate> dated(Predicate<LocalDate> lacking) {
    return new ReportColumns<LocalDate>()
        .shown(Shape.DATE.named(text("report.date")), date -> date)
        .role(
            date ->
                lacking.test(date) || fund.days().wasCorrected(date) || fund.days().isPending(date)
                    ? Role.WARNING
                    : Role.PLAIN);
  }
}
