package dev.rayic.report.console;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.Progress;
import java.io.PrintWriter;
import java.time.InstantSource;
import java.util.function.Supplier;

/** One line at a terminal, redrawn in place. Work that is over within a second shows nothing. */
public final class ProgressBar implements Progress {
  private static final int WIDTH = 30;
  private static final long QUIET_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 100;

  private final PrintWriter terminal;
  private final Supplier<Language> language;
  private final InstantSource clock;
  private int shown;

  public ProgressBar(PrintWriter terminal, Supplier<Language> language, InstantSource clock) {
    this.terminal = terminal;
    this.language = language;
    this.clock = clock;
  }

  @Override
  public Runnable start(Text what, int total) {
    return new Runnable() {
      private long nextDraw = clock.millis() + QUIET_MILLIS;
      private int done;
      private boolean drawn;

      @Override
      public synchronized void run() {
        done++;
        if (done >= total && drawn) {
          draw("");
        } else if (done < total && clock.millis() >= nextDraw) {
          int filled = (int) ((long) WIDTH * done / total);
          draw(
              "["
                  + "#".repeat(filled)
                  + ".".repeat(WIDTH - filled)
                  + "] "
                  + done
                  + "/"
                  + total
                  + " "
                  + language.get().say(what));
          nextDraw = clock.millis() + REDRAW_MILLIS;
          drawn = true;
        }
      }
    };
  }

  /** It erases with spaces, since an older Windows console prints an escape sequence as it is. */
  private synchronized void draw(String line) {
    terminal.print("\r" + " ".repeat(shown) + "\r" + line);
    terminal.flush();
    shown = line.length();
  }
}
