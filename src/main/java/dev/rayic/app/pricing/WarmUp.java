package dev.rayic.app.pricing;

import dev.rayic.core.PaymentCycle;
import dev.rayic.core.Tenor;
import dev.rayic.io.BackgroundTask;
import dev.rayic.io.Sha256;
import java.text.MessageFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/**
 * Sets up the libraries that are slow to start, on the core that is idle while the command line and
 * the settings are read. None of them may log, because logging is being set up meanwhile.
 */
public final class WarmUp {
  private WarmUp() {}

  public static void start() {
    LocalDate day = LocalDate.EPOCH;
    BackgroundTask.start(
        List.of(
            new BackgroundTask<>(() -> Sha256.of(new byte[0])),
            // Spring makes a MessageFormat, which lists every locale.
            new BackgroundTask<>(() -> new MessageFormat("", Locale.ROOT)),
            // Strata searches every jar for its conventions.
            new BackgroundTask<>(
                () -> PaymentCycle.of(new Tenor(1, true)).dates(day, day.plusYears(1)))));
  }
}
