package dev.rayic.report.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final StringWriter terminal = new StringWriter();
  private long millis;
  private final Runnable done =
      new ProgressBar(
              new PrintWriter(terminal), () -> Language.EN, () -> Instant.ofEpochMilli(millis))
          .start(Text.verbatim("valuing funds"), 3);

  @Test
  void quickWorkShowsNothing() {
    IntStream.range(0, 3).forEach(item -> done.run());
    assertThat(terminal.toString()).isEmpty();
  }

  @Test
  void longWorkShowsABarAndThenErasesIt() {
    millis = 2000;
    done.run();
    assertThat(terminal.toString()).endsWith("[##########....................] 1/3 valuing funds");
    done.run();
    done.run();
    assertThat(terminal.toString()).endsWith("funds\r" + " ".repeat(50) + "\r");
  }
}
