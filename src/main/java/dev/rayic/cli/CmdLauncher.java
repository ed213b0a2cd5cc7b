package dev.rayic.cli;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Java's side of rayic.cmd, for the two things that a Windows script cannot do by itself. */
final class CmdLauncher {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"?|[^\\s\"]++)++");
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"?");

  private CmdLauncher() {}

  static boolean startedThis() {
    return Boolean.getBoolean("rayic.cmd");
  }

  /** Java reads its environment in Unicode, but its arguments in the system's code page. */
  static String[] arguments() {
    return split(Objects.requireNonNullElse(System.getenv("RAYIC_ARGUMENTS"), ""));
  }

  /**
   * Quotation marks keep spaces, and two within them stand for one. A backslash escapes nothing, so
   * a quoted folder may end in one.
   */
  static String[] split(String line) {
    return WORD.matcher(line)
        .results()
        .map(MatchResult::group)
        .map(
            word ->
                QUOTED
                    .matcher(word)
                    .replaceAll(
                        part -> Matcher.quoteReplacement(part.group(1).replace("\"\"", "\""))))
        .toArray(String[]::new);
  }

  /**
   * The Task Scheduler ends a task by killing the script's cmd.exe, which would leave Java running
   * out of its reach. So Java follows, as it does on SIGTERM. A stub may stand between the two.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing comes after the exit.
  static void endWithScript() {
    Stream.iterate(
            ProcessHandle.current().parent(),
            Optional::isPresent,
            child -> child.orElseThrow().parent())
        .limit(2)
        .flatMap(Optional::stream)
        .filter(parent -> parent.info().command().orElse("").matches("(?i).*\\\\cmd\\.exe"))
        .findFirst()
        .ifPresent(script -> script.onExit().thenRun(() -> System.exit(ExitCode.FAILED)));
  }
}
