package dev.rayic.valuation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.testing.TestDataFolder;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceArrivalsTest {
  private static final String DAY = "2026-06-10";

  private static TestDataFolder bulletin(TestDataFolder inputs, String day, int rows) {
    IntStream.range(0, rows).forEach(row -> inputs.share(day, "S" + row + ".E", 1));
    return inputs;
  }

  /** The usual length is the median of the days before, and counts only from 20 rows. */
  @ParameterizedTest
  @CsvSource({"20,9,false,true", "20,10,false,false", "19,1,false,false", "20,9,true,false"})
  void aBulletinOfUnderHalfItsUsualLengthWarns(
      int usual, int today, boolean halfDay, boolean warns) {
    TestDataFolder inputs = new TestDataFolder(DAY).usualRates().hold("S0.E", 1);
    bulletin(
        bulletin(
            bulletin(bulletin(inputs, "2026-06-05", 2), "2026-06-08", usual), "2026-06-09", 90),
        DAY,
        today);

    assertThat(
            (halfDay ? inputs.asHalfDay() : inputs).price().codes().contains(Code.SHORT_BULLETIN))
        .isEqualTo(warns);
  }

  @Test
  void aShareThatAShortBulletinLacksIsBlockedWithThatHint() {
    TestDataFolder inputs =
        bulletin(bulletin(new TestDataFolder(DAY).usualRates(), "2026-06-09", 30), DAY, 5)
            .hold("S20.E", 1);

    assertThat(inputs.price().codes())
        .containsExactlyInAnyOrder(Code.NO_PRICE, Code.SHORT_BULLETIN);
  }

  @Test
  void onlyAHalfDaysWarningOfAFallbackMayBeALateFile() {
    Finding fallback = Finding.warning(Code.SOURCE_FALLBACK, Text.verbatim("no bulletin"));
    Day half = new TestDataFolder(DAY).asHalfDay().day();

    assertThat(SourceArrivals.mayOnlyBeLate(fallback, half)).isTrue();
    assertThat(SourceArrivals.mayOnlyBeLate(fallback, new TestDataFolder(DAY).day())).isFalse();
    assertThat(
            List.of(
                fallback.as(Severity.INFO), Finding.warning(Code.STALE_PRICE, fallback.message())))
        .noneMatch(finding -> SourceArrivals.mayOnlyBeLate(finding, half));
  }

  @Test
  void aCurrencyThatTcmbOmitsTakesTheVendorsBidOfTheRatesOwnDayOnAHalfDay() {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .asHalfDay()
            .fund("rules: {unlisted-currency: vendor}")
            .tcmb("2026-06-09", "USD,1,40,40.1")
            .quotes(DAY + ",12:45,OTHER,,,1,,,")
            .balance("cash", "MXN", 1000);

    assertThat(inputs.price().blockedBy(Code.NO_RATE)).contains("MXNTRY Curncy");
    assertThat(inputs.quotes("2026-06-09,15:40,MXNTRY Curncy,2.2,2.3,,,,").price().totals().cash())
        .isEqualByComparingTo("2200");
  }
}
