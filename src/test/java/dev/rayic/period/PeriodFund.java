package dev.rayic.period;

import static java.util.stream.Collectors.joining;

import dev.rayic.batch.MarketFolder;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.market.MarketData;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.revision.FundHistory;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.StoredInMemory;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;

/** Fund F with made-up prices and no database. Its settings and its market are in the folder. */
final class PeriodFund {
  /** It has 22 business days and begins on a Monday. The business day before it is 26 May. */
  static final Period JUNE = Period.of(YearMonth.of(2026, 6));

  private static final BusinessCalendar CALENDAR =
      AppSettings.load(new TestDataFolder("2026-06-30")).calendar();

  final TestDataFolder folder;
  final StoredInMemory stored;
  final BusinessCalendar calendar = CALENDAR;
  final PortfolioTally tally = new PortfolioTally();

  PeriodFund() {
    this.folder = new TestDataFolder("2026-06-30");
    this.stored = new StoredInMemory();
  }

  PeriodFund(CarriedFund carried) {
    this.folder = carried.folder();
    this.stored = carried.stored();
  }

  static LocalDate june(int day) {
    return LocalDate.of(2026, 6, day);
  }

  static Period june(int from, int to) {
    return new Period(june(from), june(to));
  }

  static String steps(Measured figure) {
    return figure.steps().stream().map(Text::toString).collect(joining("\n"));
  }

  /** Each as its subject and its value, or a dash if it has none. */
  static List<String> bySubject(List<Measured> figures) {
    return figures.stream()
        .map(
            figure ->
                (figure.subject()
                        + " "
                        + figure
                            .whole()
                            .map(value -> value.stripTrailingZeros().toPlainString())
                            .orElse("-"))
                    .strip())
        .toList();
  }

  FundDays days() {
    return new FundDays(
        AppSettings.load(folder).funds().get("F"), FundHistory.ofFewFunds(stored), calendar);
  }

  FundPeriod measure(Period period) {
    StaticData data = AppSettings.load(folder);
    return FundPeriod.of(
        data.funds().get("F"),
        FundHistory.ofFewFunds(stored),
        tally,
        new FundPeriod.Inputs(
            period,
            calendar,
            new MarketData(calendar.next(period.to()), MarketFolder.parseAll(folder, data.input())),
            data.figures(),
            data.expenses()));
  }

  Measured figure(Period period, PeriodMeasure measure) {
    return measure(period).figure(measure).orElseThrow();
  }

  /** TEFAS's prices for the valuation days of a span. A day whose price is null has no row. */
  void tefas(String from, String to, Function<LocalDate, Object> price) {
    folder.add(
        "market/tefas.csv",
        "Tarih,Fon Kodu,Fon Adı,Fiyat",
        calendar.businessDays(LocalDate.parse(from), LocalDate.parse(to)).stream()
            .filter(day -> price.apply(day) != null)
            .map(day -> calendar.next(day) + ",F,Fon," + price.apply(day))
            .toArray(String[]::new));
  }

  static Priced priced(long totalValue, long units, String fee) {
    BigDecimal total = BigDecimal.valueOf(totalValue);
    BigDecimal none = Money.ZERO;
    Totals totals =
        new Totals(
            none,
            total,
            none,
            none,
            none,
            new BigDecimal(fee),
            none,
            none,
            total,
            BigDecimal.valueOf(units),
            Money.unitPrice(total, BigDecimal.valueOf(units)),
            null);
    return new Priced(
        "F", "F", "", totals, List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
  }

  void store(LocalDate day, long totalValue, long units, String fee) {
    stored.add(day, calendar.next(day), priced(totalValue, units, fee), null);
  }

  /** Every day has 1,000,000 lira, at a price of 1 and a management fee of 200. */
  void store(Period period) {
    period.valuationDays(calendar).forEach(day -> store(day, 1_000_000, 1_000_000, "200"));
  }
}
