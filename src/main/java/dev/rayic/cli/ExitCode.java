package dev.rayic.cli;

/** The exit codes, which users' scripts rely on. */
final class ExitCode {
  static final int DONE = 0;

  /** A fund is blocked, or a comparison found a difference. */
  static final int ATTENTION = 1;

  static final int WRONG_CALL = 2;
  static final int FAILED = 3;

  private ExitCode() {}
}
