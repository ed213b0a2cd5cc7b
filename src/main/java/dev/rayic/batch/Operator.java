package dev.rayic.batch;

import java.time.Clock;

/** Who runs the program, which release it is, and the time. */
public record Operator(String name, String programVersion, Clock clock) {}
