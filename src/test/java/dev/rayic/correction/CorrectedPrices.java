package dev.rayic.correction;

import dev.rayic.check.CheckReport;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.nav.Blocked;
import dev.rayic.nav.ClassPrice;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.testing.StoredInMemory;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.AssetClasses;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/** Made-up prices with no database, as far as a correction reads them. */
final class CorrectedPrices extends StoredInMemory implements PriceHistory {
  static final LocalDate DAY = LocalDate.parse("2026-06-10");
  static final LocalDate NEXT_DAY = DAY.plusDays(1);
  static final String FUND = "Fon";

  private static final List<Line> LINES =
      new TestDataFolder(DAY.toString())
          .share(DAY.toString(), "X.E", 10)
          .hold("X.E", 1)
          .price()
          .lines();

  static ClassPrice lira(String name, Integer units, String price) {
    return new ClassPrice(
        name, "TRY", units == null ? null : BigDecimal.valueOf(units), new BigDecimal(price));
  }

  /** A revision for each price, of the one class A with 1,000 units. */
  void price(String... prices) {
    Stream.of(prices).forEach(price -> price(DAY, FUND, 1000, lira("A", 1000, price)));
  }

  void price(LocalDate date, String fund, int units, ClassPrice... classes) {
    BigDecimal none = Money.ZERO;
    Totals totals =
        new Totals(
            none,
            none,
            none,
            none,
            none,
            none,
            none,
            none,
            none,
            BigDecimal.valueOf(units),
            classes[0].unitPrice(),
            null);
    add(
        date,
        date.plusDays(1),
        new Priced(
            fund,
            "",
            "",
            totals,
            List.of(classes),
            LINES,
            List.of(),
            List.of(),
            List.of(),
            List.of()),
        null);
  }

  void block() {
    add(DAY, NEXT_DAY, new Blocked(FUND, "", List.of()), null);
  }

  @Override
  public List<ClassPrice> classes(Revision revision) {
    return figures(revision).priced().map(Priced::classes).orElse(List.of());
  }

  @Override
  public RunRecord lastRun(LocalDate date) {
    throw new UnsupportedOperationException();
  }

  @Override
  public RunRecord run(long id) {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<Finding> findings(Revision revision) {
    throw new UnsupportedOperationException();
  }

  @Override
  public SortedMap<String, Revision> latest(LocalDate date) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FundResult result(Revision revision) {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<FundResult> results(List<Revision> neighbours) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FundResult asFirstStored(Revision revision) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Map<String, CheckReport> checks(long runId) {
    throw new UnsupportedOperationException();
  }

  @Override
  public AssetClasses assetClasses(long runId) {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<Finding> otherFindings(LocalDate date, Set<String> fundKeys) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Optional<RiskReport> risk(long runId, String fund) {
    throw new UnsupportedOperationException();
  }
}
