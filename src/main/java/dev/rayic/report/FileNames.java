package dev.rayic.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Names;
import dev.rayic.io.Sha256;
import java.util.regex.Pattern;

/** Makes a user's code safe as a file name on any system. */
public final class FileNames {
  private static final Pattern PLAIN =
      Pattern.compile("(?!(CON|PRN|AUX|NUL|COM\\d|LPT\\d)$)[A-Z0-9][A-Z0-9-]{0,39}");

  private FileNames() {}

  /**
   * A plain code stays as it is. Any other keeps its plain letters, and gets a hash so that no two
   * are alike.
   */
  public static String of(String code) {
    if (PLAIN.matcher(code).matches()) {
      return code;
    }
    String letters = Names.fold(code);
    return letters.substring(0, Math.min(30, letters.length()))
        + "_"
        + Sha256.of(code.getBytes(UTF_8)).substring(0, 10);
  }
}
