package dev.rayic.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Severity;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrozenFilesTest {
  private static final String EUROBOND = "eurobond,USD,2030-01-15,zero,";

  /** Only Q0 has a row in instruments/, and the fund holds it. */
  private static TestDataFolder holding(String day, String row) {
    return new TestDataFolder(day)
        .usualRates()
        .instruments("id,kind,currency,maturity,coupon_type,exchange", "Q0," + row)
        .hold("Q0", 100);
  }

  /** The day's quotes are taken a minute later, and written with one more zero. */
  private static TestDataFolder quoted(
      TestDataFolder inputs, String file, String day, int first, int unchanged, int moved) {
    for (int i = first; i < first + unchanged + moved; i++) {
      String now = i < first + unchanged ? "90.50" : "90.6";
      inputs.add(
          "market/" + file,
          "date,time,security,bid,ask,last,vwap,currency",
          LocalDate.parse(day).minusDays(1) + ",17:45,Q" + i + ",90.5,91,90.7,90.7,USD",
          day + ",17:46,Q" + i + "," + now + ",91,90.7,90.7,USD");
    }
    return inputs;
  }

  private static List<String> warnings(TestDataFolder inputs) {
    return inputs.price().fund().findings().stream()
        .filter(
            finding -> finding.code() == Code.STALE_PRICE && finding.severity() == Severity.WARNING)
        .map(finding -> finding.placed().toString())
        .filter(message -> message.contains("under a new date"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"5,0,1", "4,0,0", "5,1,1", "5,2,0", "18,2,1", "10,10,0"})
  void fiveOrMoreAndNearlyAllMustBeUnchanged(int unchanged, int moved, int count) {
    assertThat(
            warnings(quoted(holding(Night.DAY, EUROBOND), "q.csv", Night.DAY, 0, unchanged, moved)))
        .hasSize(count)
        .allMatch(
            said ->
                said.startsWith(
                        "market/q.csv: " + unchanged + " of the day's " + (unchanged + moved))
                    && said.contains(Night.BEFORE));
  }

  @Test
  void eachFileIsJudgedAloneAndWarnsOnlyThoseWhoUseIt() {
    TestDataFolder inFrozen = quoted(holding(Night.DAY, EUROBOND), "a.csv", Night.DAY, 0, 5, 0);
    TestDataFolder inFresh = quoted(holding(Night.DAY, EUROBOND), "a.csv", Night.DAY, 0, 0, 1);

    assertThat(warnings(quoted(inFrozen, "b.csv", Night.DAY, 5, 0, 30))).hasSize(1);
    assertThat(warnings(quoted(inFresh, "b.csv", Night.DAY, 5, 30, 0))).isEmpty();
  }

  @Test
  void smallFilesAreJudgedTogether() {
    TestDataFolder inputs = quoted(holding(Night.DAY, EUROBOND), "b.csv", Night.DAY, 0, 3, 0);

    assertThat(warnings(quoted(inputs, "a.csv", Night.DAY, 3, 3, 0)))
        .singleElement()
        .asString()
        .startsWith("market/b.csv: 6 of the day's 6");
  }

  /** New York is shut on 19 June 2026, and both it and London on 3 April. */
  @ParameterizedTest
  @CsvSource({"2026-06-19,0", "2026-04-03,0", "2026-06-18,1"})
  void aHolidayAbroadRightlyRepeatsTheQuotes(String day, int count) {
    assertThat(warnings(quoted(holding(day, EUROBOND), "q.csv", day, 0, 6, 0))).hasSize(count);
  }

  /** Frankfurt is open on 19 June, and Tokyo is shut on 23 September. */
  @ParameterizedTest
  @CsvSource({"2026-06-19,XETR,1", "2026-06-19,XNYS,0", "2026-09-23,XTKS,0", "2026-09-23,XNYS,1"})
  void aShareGoesByItsOwnExchange(String day, String exchange, int count) {
    TestDataFolder inputs = holding(day, "foreign-share,USD,,," + exchange);
    for (int i = 1; i < 6; i++) {
      inputs.instruments("id,kind,currency,exchange", "Q" + i + ",foreign-share,USD," + exchange);
    }

    assertThat(warnings(quoted(inputs, "q.csv", day, 0, 6, 0))).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource({"40,1", "40.1,0"})
  void aFrozenFileOfCurvesIsNotedForTheHoldersOfContracts(String rate, int count) {
    TestDataFolder inputs =
        new TestDataFolder(Night.DAY)
            .usualRates()
            .instruments("id,kind,underlying,strike,maturity", "FW,forward,USD,41,2026-09-01")
            .hold("FW", 100);
    for (int days : List.of(30, 90, 180)) {
      inputs.add(
          "market/curves.csv",
          "date,curve,days,rate_pct",
          Night.BEFORE + ",TRY," + days + ",40",
          Night.BEFORE + ",USD," + days + ",4",
          Night.DAY + ",TRY," + days + "," + rate,
          Night.DAY + ",USD," + days + ",4");
    }

    assertThat(inputs.price().fund().findings())
        .filteredOn(finding -> finding.code() == Code.STALE_PRICE)
        .hasSize(count)
        .allMatch(finding -> finding.severity() == Severity.INFO);
  }
}
