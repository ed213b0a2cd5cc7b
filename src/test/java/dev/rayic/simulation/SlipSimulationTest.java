package dev.rayic.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlipSimulationTest {
  @Test
  void aSmallRunMeetsTheTargets(@TempDir Path folder) throws IOException {
    SlipSimulation.Score score = SlipSimulation.run(folder, 1, 3, 2);
    SlipSimulation.Count all = score.all();

    assertThat(all.made()).isGreaterThan(150);
    assertThat(all.caught() / (double) all.made())
        .as("caught; %s", score.misses())
        .isGreaterThanOrEqualTo(0.98);
    assertThat(all.named() / (double) all.caught())
        .as("named; %s", score.misses())
        .isGreaterThanOrEqualTo(0.8);
    assertThat(score.falseAlarms()).hasSizeLessThanOrEqualTo(score.rightDays() / 200);
  }
}
