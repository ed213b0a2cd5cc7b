package dev.rayic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Lazy;
import dev.rayic.workspace.Operator;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What a command takes from the process around it, so that tests can stand in for it.
 *
 * @param root the folder that holds config/
 * @param terminal whether a person watches standard error, as the launcher found
 * @param secrets shows a prompt, and reads a line without showing it
 */
public record ProcessContext(
    PrintWriter out,
    PrintWriter err,
    Clock clock,
    Path root,
    Map<String, String> variables,
    boolean terminal,
    UnaryOperator<String> secrets) {

  @SuppressWarnings("SystemConsoleNull") // It is null unless both ends are a terminal.
  static ProcessContext ofProcess() {
    return new ProcessContext(
        new PrintWriter(System.out, true, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        Clock.system(BusinessCalendar.ISTANBUL),
        Path.of(System.getProperty("rayic.root", ".")),
        System.getenv(),
        CmdLauncher.startedThis() ? System.console() != null : Boolean.getBoolean("rayic.terminal"),
        secretsOfProcess());
  }

  @SuppressWarnings("SystemConsoleNull") // On Java 17 it is null unless both ends are a terminal.
  private static UnaryOperator<String> secretsOfProcess() {
    Supplier<Iterator<String>> piped =
        Lazy.of(
            () -> new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().iterator());
    return prompt -> {
      Console terminal = System.console();
      return terminal != null
          ? new String(Objects.requireNonNullElse(terminal.readPassword("%s", prompt), new char[0]))
          : piped.get().hasNext() ? piped.get().next() : "";
    };
  }

  LocalDate today() {
    return LocalDate.ofInstant(clock.instant(), BusinessCalendar.ISTANBUL);
  }

  static String version() {
    return Objects.requireNonNullElse(
        ProcessContext.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** Under a shared account, RAYIC_USER says who is really there. */
  Operator operator() {
    return new Operator(
        variables.getOrDefault("RAYIC_USER", System.getProperty("user.name")),
        machine(),
        version(),
        clock);
  }

  /** Without asking the network, which may be slow to answer. */
  private String machine() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    } catch (IOException notLinux) {
      return variables.getOrDefault("HOSTNAME", variables.getOrDefault("COMPUTERNAME", ""));
    }
  }
}
