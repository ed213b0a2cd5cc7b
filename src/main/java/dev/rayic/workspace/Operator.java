package dev.rayic.workspace;

import dev.rayic.core.Names;
import java.time.Clock;

/** Who runs the program and where, which release it is, and the time. */
public record Operator(String name, String machine, String programVersion, Clock clock) {

  /** The same process, working for someone who has logged in. */
  public Operator as(String other) {
    return new Operator(other, machine, programVersion, clock);
  }

  /** Whether a name on record is this person's, on whichever machine. */
  public boolean is(String onRecord) {
    return Names.key(onRecord).equals(Names.key(name))
        || Names.key(onRecord).startsWith(Names.key(name) + "@");
  }

  /** As it goes on record. */
  public String who() {
    return machine.isEmpty() ? name : name + "@" + machine;
  }
}
