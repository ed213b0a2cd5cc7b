package dev.rayic.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DealsAndFuturesTest {
  private static TestDataFolder futures(String fund) {
    return new TestDataFolder(Night.DAY)
        .fund(fund)
        .file("user-config/policies/ours.yml", "extends: tspb-2024", "futures-result-in-books: no")
        .file("user-config/policies/silent.yml", "extends: tspb-2024", "coupon-method: 2")
        .instruments("id,kind", "TEMINAT,margin")
        .viop(Night.DAY + ";F_X;103;100");
  }

  private static TestDataFolder deposit(String day, String start, String maturity) {
    return Night.books(day, 0)
        .book(
            "positions",
            "fund,instrument,quantity,kind,start,maturity,rate_pct",
            "F,VM,1000000,deposit," + start + "," + maturity + ",40");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name: F|true",
        "policy: tspb-2024|true",
        "policy: prospectus-1745|true",
        "policy: silent|true",
        "policy: ours|false",
        "rules: {futures-result-in-books: false}|false",
        "rules: {futures-result-in-books: true}|false",
        "policy: [{from: 2020-01-01, use: ours}, {from: 2026-06-10, use: silent}]|true"
      })
  void onlyTheFundsOwnRulesOrPolicyStateItsPractice(String fund, boolean warned) {
    assertThat(
            futures(fund)
                .hold("F_X", 2)
                .hold("TEMINAT", 5000)
                .price()
                .codes()
                .contains(Code.PRACTICE_NOT_STATED))
        .isEqualTo(warned);
  }

  /** Two contracts of 10 units have gained 3 each. */
  @Test
  void theWarningNamesTheResultAndNeedsBothFuturesAndMargin() {
    TestDataFolder both = futures("").hold("F_X", 2).hold("TEMINAT", 5000);

    assertThat(both.price().finding(Code.PRACTICE_NOT_STATED).message().toString())
        .contains("60.00 lira");
    assertThat(futures("").hold("F_X", 2).price().codes()).doesNotContain(Code.PRACTICE_NOT_STATED);
    assertThat(futures("").hold("TEMINAT", 5000).price().codes())
        .doesNotContain(Code.PRACTICE_NOT_STATED);
  }

  /** 13 June 2026 is a Saturday, 15 July a holiday, and 28 October a half day. */
  @ParameterizedTest
  @CsvSource({
    "2026-06-10,2026-06-13,the next one is 2026-06-15",
    "2026-06-10,2026-07-15,the next one is 2026-07-16",
    "2026-06-08,2026-06-14,the next one is 2026-06-15",
    "2026-06-10,2026-10-28,",
    "2026-06-10,2026-06-15,"
  })
  void aNewDealMustMatureOnABusinessDay(String start, String maturity, String words) {
    String said =
        Night.of(Night.books(Night.BEFORE, 1_000_000), deposit(Night.DAY, start, maturity))
            .said(Code.SUSPECT_BOOKS);

    if (words == null) {
      assertThat(said).isEmpty();
    } else {
      assertThat(said).contains("matures on " + maturity, words, "@positions.csv:2");
    }
  }

  @Test
  void aClosedMaturityIsToldOnTheDealsFirstDayAlone() {
    TestDataFolder first = deposit(Night.BEFORE, Night.BEFORE, "2026-06-13");
    TestDataFolder second = deposit(Night.DAY, Night.BEFORE, "2026-06-13");

    assertThat(first.price().codes()).contains(Code.SUSPECT_BOOKS);
    assertThat(second.price().codes()).doesNotContain(Code.SUSPECT_BOOKS);
    assertThat(second.priceAfter(first.storedAfter(EarlierDays.NONE)).result().findings())
        .noneMatch(finding -> finding.code() == Code.SUSPECT_BOOKS);
  }
}
