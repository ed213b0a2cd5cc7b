package dev.rayic.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.io.BackgroundTask;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;

class RecordingInputsTest {
  @Test
  void anArchiveThatFailedInTheBackgroundFailsTheNextCallToo() {
    RecordingInputs files = new RecordingInputs(new TestDataFolder("2026-05-22"));
    assertThat(files.read("funds.yml")).isNotEmpty();
    RuntimeException notSynced =
        new UncheckedIOException(new IOException("the folder was not synced"));

    BackgroundTask.start(
            () ->
                files.handOver(
                    (hash, bytes) -> {
                      throw notSynced;
                    }))
        .await();

    assertThatThrownBy(() -> files.handOver((hash, bytes) -> {})).isSameAs(notSynced);
  }
}
