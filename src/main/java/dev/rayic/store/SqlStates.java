package dev.rayic.store;

import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;

/** Tells a database's failures apart by their standard codes. */
public final class SqlStates {
  private SqlStates() {}

  /** Whether the failure or one of its causes has a state that matches the pattern. */
  public static boolean any(Throwable failure, String pattern) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(20)
        .anyMatch(
            cause ->
                cause instanceof SQLException sql
                    && String.valueOf(sql.getSQLState()).matches(pattern));
  }

  public static boolean isDenied(Throwable failure) {
    return any(failure, "42501");
  }
}
