package dev.rayic.bench;

import dev.rayic.io.DurableFiles;
import dev.rayic.testing.ExternalPrograms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Whole processes, timed in turn so that a slow minute of the machine falls on all of them. */
final class ProcessComparison {
  private static final int ROUNDS = Integer.getInteger("rounds", 5);

  /** Puts the folder that a process writes into the state that it starts from. */
  interface Preparation {
    void prepare(Path home) throws IOException;
  }

  private record Runner(
      String name,
      String heap,
      Preparation preparation,
      List<String> command,
      List<Double> seconds) {}

  private final Path home;
  private final List<Runner> runners = new ArrayList<>();

  ProcessComparison(Path home) {
    this.home = home;
  }

  ProcessComparison enter(String name, String heap, List<String> command) {
    return enter(name, heap, empty -> {}, command);
  }

  ProcessComparison enter(String name, String heap, Preparation preparation, List<String> command) {
    runners.add(new Runner(name, heap, preparation, command, new ArrayList<>()));
    return this;
  }

  /** Prints each median, and its ratio to the first runner's. */
  void run() throws IOException, InterruptedException {
    for (int round = 0; round < ROUNDS; round++) {
      for (Runner runner : runners) {
        DurableFiles.deleteTree(home);
        runner.preparation().prepare(home);
        runner.seconds().add(time(runner.command(), runner.heap()));
      }
    }
    runners.forEach(runner -> Collections.sort(runner.seconds()));
    for (Runner runner : runners) {
      List<Double> seconds = runner.seconds();
      System.out.printf(
          Locale.ROOT,
          "%-48s %6.2f s (%.2f to %.2f) %5.2f ×%n",
          runner.name(),
          seconds.get(ROUNDS / 2),
          seconds.get(0),
          seconds.get(ROUNDS - 1),
          seconds.get(ROUNDS / 2) / runners.get(0).seconds().get(ROUNDS / 2));
    }
    System.out.println();
  }

  static double time(List<String> command, String heap) throws IOException, InterruptedException {
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().put("RAYIC_JAVA_OPTS", "-Xmx" + heap);
    long start = System.nanoTime();
    ExternalPrograms.run(process);
    return (System.nanoTime() - start) / 1e9;
  }
}
