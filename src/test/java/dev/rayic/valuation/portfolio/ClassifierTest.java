package dev.rayic.valuation.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.fund.Issuer;
import dev.rayic.instrument.AssetClass;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.AssetClasses;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Line;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TEFAS's classes, from the kind, the bulletin's suffix, the ISIN and the issuer. */
class ClassifierTest {
  private static final String DAY = "2026-06-10";

  private static Classification of(TestDataFolder inputs, String key) {
    inputs.file("issuers.csv", "issuer,type,group", "ACME,foreign,", "CO,company,");
    Day day = inputs.day();
    return new Classifier(day, AppSettings.load(inputs).issuers())
        .of(new InstrumentLookup(day).find(key));
  }

  @ParameterizedTest
  @CsvSource({
    "AAA.E,AAA,SHARES,AAA",
    "AAA.V,AAA.V,WARRANTS,''",
    "AAA.F,AAA,ETFS,AAA",
    "AAA.F1,AAA.F1,FUND_UNITS,AAA",
    "ALTIN.S1,ALTIN.S1,METALS,ALTIN"
  })
  void whatTradesOnTheShareMarketGoesByItsSuffix(
      String listed, String held, AssetClass type, String issuer) {
    Classification found = of(new TestDataFolder(DAY).share(DAY, listed, 1), held);

    assertThat(List.of(found.assetClass(), found.issuerName())).containsExactly(type, issuer);
  }

  /**
   * The cells are the kind, the currency, the issuer, the ISIN, the issue date, the coupon and a
   * stated class. All mature on 9 June 2027.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bond,TRY,Hazine,,2026-06-10,zero,|TREASURY_BILLS|true
          bond,TRY,Hazine,,2026-06-09,zero,|GOVERNMENT_BONDS|true
          bond,TRY,,TRT060928T11,2026-06-10,zero,|GOVERNMENT_BONDS|true
          bond,TRY,CO,,,zero,|COMMERCIAL_PAPER|false
          bond,TRY,CO,,,fixed,|PRIVATE_BONDS|false
          bond,TRY,,,,zero,|OTHER_DEBT|false
          bond,TRY,,,,zero,government-bonds|GOVERNMENT_BONDS|true
          bond,TRY,,,,zero,treasury-bills|TREASURY_BILLS|true
          bond,TRY,,,,zero,private-bonds|PRIVATE_BONDS|false
          lease-certificate,TRY,Hazine,,,zero,|PUBLIC_LEASE_CERTIFICATES|true
          lease-certificate,TRY,CO,,,zero,|PRIVATE_LEASE_CERTIFICATES|false
          lease-certificate,TRY,,,,zero,public-lease-certificates|PUBLIC_LEASE_CERTIFICATES|true
          asset-backed,TRY,CO,,,zero,|ASSET_BACKED|false
          eurobond,USD,CO,,,zero,|EUROBONDS|false
          eurobond,USD,ACME,,,zero,|FOREIGN_DEBT|false
          """)
  void debtGoesByItsIssuerAndItsTerm(String cells, AssetClass type, boolean treasury) {
    Classification found =
        of(
            new TestDataFolder(DAY)
                .instruments(
                    "id,maturity,period,period_coupon,kind,currency,issuer,isin,issue_date,coupon_type,asset_class",
                    "B,2027-06-09," + (cells.contains("fixed") ? "182D,18," : ",,") + cells),
            "B");

    assertThat(List.of(found.assetClass(), found.is(Issuer.Type.TREASURY), found.isPublic()))
        .containsExactly(type, treasury, treasury);
  }

  @Test
  void aFundOrAForeignShareIsItsOwnIssuerAndADealHasNoneUnlessItIsNamed() {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .instruments(
                "id,kind,currency,exchange,start,maturity,rate_pct",
                "S,foreign-share,USD,XNYS,,,",
                "U,fund,,,,,",
                "E,foreign-fund,USD,,,,",
                "D,deposit,,,2026-06-01,2026-07-01,40");

    assertThat(Stream.of("S", "U", "E", "D").map(key -> of(inputs, key).issuerName()))
        .containsExactly("S", "U", "E", "");
  }

  @Test
  void aBorrowedRepoAndAFuturesResultHaveClassesOfTheirOwn() {
    List<Line> lines =
        new TestDataFolder(DAY)
            .instruments(
                "id,kind,start,maturity,rate_pct", "R,repo,2026-06-01,2026-07-01,40", "M,margin,,,")
            .hold("R", -5)
            .hold("R", 5)
            .hold("M", 1)
            .share(DAY, "X.F", 1)
            .hold("X.F", 1)
            .price()
            .lines();

    assertThat(lines)
        .extracting(
            new AssetClasses(Map.of("X.F", AssetClass.ETFS, "M", AssetClass.DERIVATIVES))::of)
        .containsExactly(
            AssetClass.ETFS, AssetClass.REPO, AssetClass.REVERSE_REPO, AssetClass.MARGIN);
  }
}
