package dev.rayic.app;

import java.time.Clock;

/** Who runs the program and where, which release it is, and the time. */
public record Operator(String name, String machine, String programVersion, Clock clock) {

  /** As it goes on record. */
  String who() {
    return machine.isEmpty() ? name : name + "@" + machine;
  }
}
