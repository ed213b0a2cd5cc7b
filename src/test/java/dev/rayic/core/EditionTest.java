package dev.rayic.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditionTest {
  @ParameterizedTest
  @CsvSource({"0.1.0,false", "0.2.0,true", "0.10.3,true", "1.0.0-SNAPSHOT,true", "unpackaged,true"})
  void aReleaseHasTheCorrectionsUpToItsOwn(String version, boolean has) {
    assertThat(Edition.of(version).has(Correction.TLREF_PROJECTION)).isEqualTo(has);
  }
}
