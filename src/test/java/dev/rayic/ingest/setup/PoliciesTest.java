package dev.rayic.ingest.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.Code;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Policy;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoliciesTest {
  private static Policy policy(TestDataFolder inputs, String day) {
    return FundsReader.read(inputs).get("F").policyOn(LocalDate.parse(day));
  }

  @Test
  void theDirectivesFileGivesEverySettingAtItsDefault() {
    Settings shipped = policy(new TestDataFolder("2025-08-22"), "2025-08-22").settings();

    assertThat(Policy.SETTINGS)
        .allMatch(setting -> shipped.get(setting).equals(setting.standard()))
        .filteredOn(setting -> !shipped.has(setting))
        .as("what a fund must state for itself")
        .containsExactly(Policy.FUTURES_RESULT_IN_BOOKS);
  }

  @Test
  void aUsersPolicyExtendsAnotherAndAFundsRulesLieOnTop() {
    TestDataFolder inputs =
        new TestDataFolder("2025-08-22")
            .file(
                "user-config/policies/ours.yml",
                "extends: prospectus-1745",
                "coupon-method: 2",
                "gold-average: AOF-2")
            .fund("policy: ours, rules: {gold-average: aof}");
    Settings settings = policy(inputs, "2025-08-22").settings();

    assertThat(settings.get(Policy.COUPON_METHOD)).isEqualTo(2);
    assertThat(settings.get(Policy.GOLD_AVERAGE)).isEqualTo(Policy.GoldAverage.AOF);
    assertThat(settings.get(Policy.EUROBOND_WINDOW)).hasToString("16:30–17:45");
    assertThat(settings.get(Policy.EUROBOND_NO_QUOTE)).isEqualTo(Policy.NoQuote.ROLLED);
  }

  @Test
  void aFundChangesPolicyOnADate() {
    TestDataFolder inputs =
        new TestDataFolder("2019-08-22")
            .fund(
                "policy: [{from: 2025-08-25, use: tspb-2024}, {from: 01.01.2020, use: prospectus-1700}]");

    assertThat(policy(inputs, "2025-08-22").name()).isEqualTo("prospectus-1700");
    assertThat(policy(inputs, "2025-08-25").name()).isEqualTo("tspb-2024");
    assertThat(inputs.price().blockedBy(Code.BAD_SETTING)).contains("no policy before 2020-01-01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eurobond-windw: 16:00-17:00|Did you mean eurobond-window?",
        "eurobond-window: 18:00-17:00|a span of time",
        "otc-repo: market|own-yield, exchange-rate",
        "extends: ours|extends itself"
      })
  void aFaultyPolicyIsRefused(String line, String message) {
    assertThatThrownBy(
            new TestDataFolder("2025-08-22")
                    .file("user-config/policies/ours.yml", line)
                    .fund("policy: ours")
                ::run)
        .isInstanceOf(SetupException.class)
        .hasMessageContaining(message);
  }

  @Test
  void atLeastThirtyExchangesAreKnown() {
    assertThat(ExchangesReader.read(new TestDataFolder("2025-08-22"), Settings.DEFAULTS))
        .hasSizeGreaterThanOrEqualTo(30)
        .containsKeys("XNYS", "XLON", "XTKS");
  }
}
