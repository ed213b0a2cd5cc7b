package dev.rayic.ingest.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.SetupException;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingTargetsTest {
  private static TestDataFolder mapping(String target) {
    return new TestDataFolder("2026-06-09")
        .file("user-config/rayic.yml", "input: {headings: {Süre: " + target + "}}");
  }

  @Test
  void aMisspeltColumnIsRefusedWithTheAllowedNames() {
    assertThatThrownBy(() -> AppSettings.load(mapping("dayz")))
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll("dayz is none", "did you mean days?", "ignore", "quantity");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ignore",
        "days",
        "Gün Sayısı",
        "side",
        "unit_price",
        "leg2_curve",
        "known_from",
        "rating",
        "liquid_pct"
      })
  void aColumnOfAnyTableIsAllowed(String target) {
    assertThat(AppSettings.load(mapping(target)).input().get(InputMappings.HEADINGS))
        .containsValue(target);
  }
}
