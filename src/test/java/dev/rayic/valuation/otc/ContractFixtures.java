package dev.rayic.valuation.otc;

import dev.rayic.testing.TestDataFolder;
import java.util.stream.Stream;

/**
 * One market for the tests of contracts. Values marked as QuantLib's were computed on it with
 * QuantLib 1.29.
 */
final class ContractFixtures {
  static final String DAY = "2025-08-22";
  static final String MATURITY = "2026-02-10";

  private ContractFixtures() {}

  /** Contract C, with the given columns and cells. */
  static TestDataFolder holding(Object quantity, String columns, String cells) {
    return new TestDataFolder(DAY)
        .usualRates()
        .share(DAY, "X.E", 300)
        .gold(DAY, "2208", 3300, "")
        .series(DAY, "XU030", 11_000)
        .file(
            "market/curves.csv",
            Stream.concat(
                    Stream.of("date,curve,days,rate_pct"),
                    Stream.of(
                            "TRY,30,48",
                            "TRY,182,44",
                            "TRY,730,36",
                            "USD,30,4.5",
                            "USD,365,4",
                            "EUR,90,2",
                            "XU030,90,2",
                            "TLREF,30,46",
                            "TLREF,365,40")
                        .map(row -> DAY + "," + row))
                .toArray(String[]::new))
        .file(
            "market/vols.csv",
            "date,underlying,days,vol_pct,strike",
            DAY + ",USD,90,20,",
            DAY + ",X.E,90,38,")
        .instruments("id," + columns, "C," + cells)
        .hold("C", quantity);
  }

  static TestDataFolder forward(String kind, Object quantity) {
    return holding(quantity, "kind,underlying,maturity,strike", kind + ",USD," + MATURITY + ",46");
  }

  static TestDataFolder call(Object quantity) {
    return holding(
        quantity,
        "kind,underlying,maturity,strike,right,style",
        "option,USD," + MATURITY + ",46,call,european");
  }

  static TestDataFolder quoted(TestDataFolder inputs, String source, Object price) {
    return inputs.add(
        "market/contract-quotes.csv",
        "date,instrument,source,price",
        DAY + ",C," + source + "," + price);
  }
}
