package dev.rayic.ingest.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.SetupException;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines that a user adds at the end of rayic.yml. */
class ConfigTest {
  private static Config read(String... lines) {
    return AppSettings.read(new TestDataFolder("2025-08-22").file("user-config/rayic.yml", lines));
  }

  @Test
  void theLinesThatMessagesShowAreJoinedWithTheirSection() {
    Config config =
        read(
            "input:",
            "  headings: {}",
            "  ignore-sheets: []",
            "input: {headings: {'Senet': instrument}}",
            "input: {headings: {'Adedi': quantity}}",
            "input: {ignore-sheets: ['Özet']}");

    assertThat(config.section(Config.INPUT).get(InputMappings.HEADINGS))
        .containsEntry("senet", "instrument")
        .containsEntry("adedi", "quantity");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run: {language: tr}|row 3: language is also given in row 2",
        "language: tr|row 3: language belongs in the section run",
        "checks: {line-jump-pct: %25}|row 3: A value cannot start with %"
      })
  void aLineThatCannotBeTakenIsToldWhatToDo(String line, String told) {
    assertThatThrownBy(() -> read("run:", "  language: en", line))
        .isInstanceOfSatisfying(
            SetupException.class,
            fault -> assertThat(fault.findings().get(0).placed().toString()).contains(told));
  }
}
