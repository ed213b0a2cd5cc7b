package dev.rayic.valuation.listed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.instrument.Kind;
import dev.rayic.market.Source;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ViopRuleTest {
  private static final String DAY = "2025-08-22";

  private static TestDataFolder market(String bulletinDay) {
    return new TestDataFolder(DAY)
        .usualRates()
        .file(
            "market/viopms_20250801.csv",
            "SOZLESME KODU;SOZLESME BUYUKLUGU;PARA BIRIMI;VADE TARIHI;SOZLESME TURU;SON UZLASMA FIYATI",
            "F_X;278;TRY;2025-09-30;Future;1",
            "F_AU;1;USD;2025-09-30;Future;1",
            "F_NEW;10;TRY;2025-09-30;Future;",
            "F_OLD;10;TRY;2025-08-22;Future;",
            "O_X;100;TRY;2025-09-30;Option;1",
            "F_XM2-M1;;TRY;2025-09-30;StandardCombination;-1")
        .file(
            "market/viopms_20250825.csv",
            "SOZLESME KODU;SOZLESME BUYUKLUGU;PARA BIRIMI",
            "F_X;999;TRY")
        .file(
            "market/viop.csv",
            Stream.concat(
                    Stream.of("TARIH;SOZLESME KODU;UZLASMA FIYATI;ONCEKI UZLASMA FIYATI"),
                    Stream.of("F_X;21;20", "F_AU;3300;3310", "F_NEW;50;", "F_OLD;5;5", "O_X;2.5;2")
                        .map(row -> bulletinDay + ";" + row))
                .toArray(String[]::new));
  }

  @Test
  void aFutureIsWorthNothingAndItsResultGoesToMargin() {
    FundResultView result = market(DAY).hold("F_X", 2).price();

    assertThat(result.line(Kind.FUTURE).value()).isEqualByComparingTo("0");
    assertThat(result.line(Kind.MARGIN).value()).isEqualByComparingTo("556");
    assertThat(
            market(DAY)
                .hold("F_X", 2)
                .fund("rules: {futures-result-in-books: true}")
                .price()
                .line()
                .kind())
        .isEqualTo(Kind.FUTURE);
  }

  @Test
  void aLossInDollarsConvertsAtTheSellingRate() {
    assertThat(market(DAY).hold("F_AU", 1).price().value()).isEqualByComparingTo("-401");
    assertThat(market(DAY).hold("F_AU", -1).price().value()).isEqualByComparingTo("400");
  }

  @Test
  void aLotOpenedOnTheDayRunsFromItsTradePrice() {
    assertThat(market(DAY).boughtToday("F_NEW", 3, 49).price().value()).isEqualByComparingTo("30");
    assertThat(market(DAY).boughtToday("F_NEW", 3, "").price().blockedBy(Code.NO_PRICE))
        .contains("trade_price");
    assertThat(market(DAY).hold("F_NEW", 3).price().blockedBy(Code.NO_PRICE))
        .contains("no previous settlement");
  }

  @Test
  void anOptionAndCollateralCountInFull() {
    assertThat(
            market(DAY)
                .hold("O_X", -4)
                .instruments("id,kind", "M,margin")
                .hold("M", 5000)
                .price()
                .value())
        .isEqualByComparingTo("4000");
  }

  @Test
  void withoutTheDaysBulletinTheResultIsZeroAndNeverYesterdays() {
    TestDataFolder inputs = market("2025-08-21").hold("F_X", 2);

    assertThat(inputs.price().blockedBy(Code.SOURCE_MISSING)).contains("viop_20250822.csv");
    assertThat(inputs.allowMissing(Source.VIOP).price().value()).isEqualByComparingTo("0");
    assertThat(inputs.price().codes()).contains(Code.SOURCE_FALLBACK, Code.STALE_PRICE);
  }

  @Test
  void anExpiredOrUnlistedContractBlocks() {
    assertThat(market(DAY).hold("F_OLD", 1).price().blockedBy(Code.MATURED)).contains("F_OLD");
    assertThat(market(DAY).hold("F_NONE", 1).price().blockedBy(Code.UNKNOWN_INSTRUMENT))
        .contains("viopms");
  }
}
