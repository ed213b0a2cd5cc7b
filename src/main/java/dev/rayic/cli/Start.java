package dev.rayic.cli;

import java.nio.charset.StandardCharsets;

/**
 * The jar's entry. It alone is compiled for Java 8, so that a Java which is too old gets a sentence
 * and the exit code of a wrong set-up. Java's own error has that of a blocked fund.
 */
public final class Start {
  private static final int OLDEST_JAVA = 17;

  private Start() {}

  public static void main(String[] args) {
    String java = System.getProperty("java.specification.version").replaceFirst("^1\\.", "");
    if (Integer.parseInt(java) < OLDEST_JAVA) {
      // The bundles are read by classes that this Java cannot load.
      byte[] refusal =
          String.format(
                  "Rayiç needs Java %1$s or later, and this is Java %2$s in %3$s. Install a newer one, and set JAVA_HOME to its folder.%n"
                      + "Rayiç için Java %1$s ya da üstü gerekir; %3$s klasöründeki ise Java %2$s. Yenisini kurun ve JAVA_HOME değişkenine onun klasörünü yazın.%n",
                  OLDEST_JAVA, java, System.getProperty("java.home"))
              .getBytes(StandardCharsets.UTF_8);
      System.err.write(refusal, 0, refusal.length);
      System.exit(ExitCode.WRONG_CALL);
    }
    Main.main(args);
  }
}
