package dev.rayic.report;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Severity;
import dev.rayic.core.Text;

/** What people call the things that programs know by a constant. */
public final class Labels {
  private Labels() {}

  public static Text of(Severity severity) {
    return switch (severity) {
      case ERROR -> text("ERROR");
      case WARNING -> text("WARNING");
      case INFO -> text("INFO");
    };
  }

  public static Text status(boolean priced) {
    return priced ? text("PRICED") : text("BLOCKED");
  }
}
