package dev.rayic.workspace;

import dev.rayic.core.Names;
import java.text.Normalizer;
import java.time.Clock;
import java.util.regex.Pattern;

/** Who runs the program and where, which release it is, and the time. */
public record Operator(String name, String machine, String programVersion, Clock clock) {
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

  /** The same process, working for someone who has logged in. */
  public Operator as(String other) {
    return new Operator(other, machine, programVersion, clock);
  }

  /**
   * Whether a name on record is this person's, on whichever machine or domain, and however it is
   * spelt.
   */
  public boolean is(String onRecord) {
    return person(onRecord).equals(person(name));
  }

  /** OFIS\Ayşe.Kaya@pc1 is aysekaya. */
  private static String person(String written) {
    int machine = written.indexOf('@', 1);
    String login = machine < 0 ? written : written.substring(0, machine);
    String letters =
        Normalizer.normalize(
            Names.key(login.substring(login.lastIndexOf('\\') + 1)), Normalizer.Form.NFKD);
    return written.strip().startsWith("@") ? "" : NO_LETTER.matcher(letters).replaceAll("");
  }

  /** As it goes on record. */
  public String who() {
    return machine.isEmpty() ? name : name + "@" + machine;
  }
}
