package dev.rayic.ingest.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.SetupException;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetupTest {
  private static List<String> faults(TestDataFolder inputs) {
    SetupException refused =
        org.assertj.core.api.Assertions.catchThrowableOfType(SetupException.class, inputs::run);
    return refused.findings().stream()
        .map(finding -> finding.origin().describe() + ": " + finding.message())
        .toList();
  }

  @Test
  void everyFaultOfFundsYmlIsNamedWithItsLine() {
    TestDataFolder inputs =
        new TestDataFolder("2025-08-22")
            .file(
                "funds.yml",
                "funds:",
                "  F:",
                "    policy: tspb-2042",
                "    fees: {managment-pct: 2, board-fee: maybe}",
                "    rules: {coupon-method: 3}",
                "  f: {}");

    assertThat(faults(inputs))
        .containsExactlyInAnyOrder(
            "funds.yml, row 3: There is no policy tspb-2042 in config/policies. Did you mean tspb-2024?",
            "funds.yml, row 4: There is no setting managment-pct. Did you mean management-pct?",
            "funds.yml, row 4: board-fee is \"maybe\", but must be one of true, false, daily.",
            "funds.yml, row 5: coupon-method is \"3\", but must be a whole number from 1 to 2.",
            "funds.yml, row 6: f is also given in row 2. Keep one of the two.");
  }

  @Test
  void fundCodesStayTextAndTagsDoNothing() {
    TestDataFolder inputs =
        new TestDataFolder("2025-08-22")
            .file(
                "funds.yml",
                "funds:",
                "  NO: &base {name: !!java.io.File x, type: hedge}",
                "  007: {<<: *base, name: Yedi}");

    assertThat(FundsReader.read(inputs).values())
        .extracting(fund -> fund.code() + " " + fund.name() + " " + fund.type())
        .containsExactlyInAnyOrder("NO x HEDGE", "007 Yedi HEDGE");
  }

  @Test
  void theCalendarKnowsFeastsAndHalfDaysAndTakesAUsersDay() {
    BusinessCalendar shipped = AppSettings.load(new TestDataFolder("2025-08-22")).calendar();
    BusinessCalendar extended =
        AppSettings.load(
                new TestDataFolder("2025-08-22")
                    .file("user-config/calendar.csv", "date,kind", "2025-06-10,tatil"))
            .calendar();
    LocalDate eve = LocalDate.of(2025, 6, 5);

    assertThat(shipped.isHalfDay(eve) && shipped.isBusinessDay(eve)).isTrue();
    assertThat(shipped.next(eve)).isEqualTo("2025-06-10");
    assertThat(extended.next(eve)).isEqualTo("2025-06-11");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2018-06-01", "2030-12-31"})
  void aDayOutsideTheCalendarsYearsIsRefused(LocalDate day) {
    assertThatThrownBy(() -> AppSettings.load(new TestDataFolder("2025-08-22")).isBusinessDay(day))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("calendar.csv");
  }

  @Test
  void aFaultyInstrumentBlocksOnlyItsHoldersAndEveryCellIsNamed() {
    TestDataFolder inputs =
        new TestDataFolder("2025-08-22")
            .instruments(
                "id,kind,issue_date,issue_price,maturity,coupon_type",
                "B,bond,soon,abc,2026-02-30,zero");

    assertThat(inputs.price().fund().isBlocked()).isFalse();
    assertThat(inputs.hold("B", 1).price().fund().findings())
        .extracting(
            finding ->
                finding.origin().row() + " " + finding.message().toString().split(":", -1)[0])
        .containsExactlyInAnyOrder(
            "2 Column issue_date", "2 Column issue_price", "2 Column maturity");
  }

  @Test
  void anInstrumentDefinedTwiceAndAMisspeltColumnAreRefused() {
    assertThat(
            new TestDataFolder("2025-08-22")
                .instruments("id,kind", "X.E,share")
                .instruments("id,kind", "x.e,fund")
                .hold("X.E", 1)
                .price()
                .blockedBy(Code.CONFLICTING_DATA))
        .contains("also defined");
    assertThat(
            new TestDataFolder("2025-08-22")
                .instruments(
                    "id,kind,curency,start,maturity,rate_pct",
                    "D,deposit,USD,2025-08-01,2025-09-01,3")
                .hold("D", 1)
                .price()
                .blockedBy(Code.BAD_FILE))
        .contains("curency", "currency");
  }
}
