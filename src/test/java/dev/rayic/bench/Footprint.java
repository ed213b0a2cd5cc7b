package dev.rayic.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.DurableFiles;
import dev.rayic.testing.ExternalPrograms;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * The memory and the disk that a night takes with the launcher's own settings, and what unchanged
 * reruns add. It needs Linux.
 */
final class Footprint {
  private static final int RERUNS = 3;
  private static final double MB = 1e6;

  private Footprint() {}

  static void measure(List<String> night, Path home) throws IOException, InterruptedException {
    DurableFiles.deleteTree(home);
    System.out.printf(Locale.ROOT, "peak memory %.0f MB%n", peakMemory(night) / MB);
    for (String folder : List.of("", "db", "archive", "reports")) {
      System.out.printf(
          Locale.ROOT, "disk of home/%-8s %4.0f MB%n", folder, disk(home.resolve(folder)) / MB);
    }
    long before = disk(home.resolve("db"));
    for (int i = 0; i < RERUNS; i++) {
      ExternalPrograms.run(new ProcessBuilder(night));
    }
    System.out.printf(
        Locale.ROOT,
        "%d reruns add %.0f MB to the database%n%n",
        RERUNS,
        (disk(home.resolve("db")) - before) / MB);
  }

  /** The kernel keeps the most that a process has had resident, for as long as it lives. */
  private static long peakMemory(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Path status = Path.of("/proc", String.valueOf(process.pid()), "status");
    long peak = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, highWaterMark(status));
    }
    assertThat(process.exitValue()).isZero();
    return peak;
  }

  private static long highWaterMark(Path status) {
    try {
      return Files.readAllLines(status).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException justEnded) {
      return 0;
    }
  }

  /** In whole blocks, as the disk gives them out. */
  private static long disk(Path folder) throws IOException {
    Process du = new ProcessBuilder("du", "-s", "-B1", folder.toString()).start();
    return Long.parseLong(
        new String(du.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\t", -1)[0]);
  }
}
