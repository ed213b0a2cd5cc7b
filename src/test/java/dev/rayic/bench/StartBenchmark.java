package dev.rayic.bench;

import static dev.rayic.bench.BenchmarkFolders.HOME;
import static dev.rayic.bench.BenchmarkFolders.WORK;

import dev.rayic.io.DurableFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** One small fund, against a bare Spring Batch job. */
final class StartBenchmark {
  private StartBenchmark() {}

  /**
   * The bare application gets the same libraries, and once also a class-data archive and the quick
   * compiler.
   */
  static void measure() throws Exception {
    Path jar = WORK.resolve("bare.jar");
    String name = BareBatch.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry(name));
      Files.copy(Path.of("target/test-classes", name), out);
    }
    Function<String, List<String>> bare =
        options ->
            Stream.of(
                    List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                    List.of(options.split(" (?=-)")),
                    List.of(
                        "-cp",
                        jar + ":target/launcher/lib/*",
                        BareBatch.class.getName(),
                        HOME.toString()))
                .flatMap(List::stream)
                .toList();
    String tuned =
        "-XX:+UseParallelGC -XX:TieredStopAtLevel=1 -XX:MetaspaceSize=128m -XX:InitialRAMPercentage=4 ";
    ProcessComparison.time(
        bare.apply(tuned + "-XX:ArchiveClassesAtExit=" + WORK.resolve("bare.jsa")), "512m");
    Function<String, List<String>> sample =
        day ->
            List.of(
                "jobs/rayic",
                "run",
                "--data",
                "sample-data",
                "--home",
                HOME.toString(),
                "--date",
                day,
                "--fund",
                "OBF",
                "--reports",
                "csv");
    DurableFiles.deleteTree(HOME);
    ProcessComparison.time(sample.apply("2026-05-21"), "512m");
    Path used = Files.move(HOME, WORK.resolve("used"));
    new ProcessComparison(HOME)
        .enter(
            "bare Boot, Batch and H2, tuned as we are",
            "512m",
            bare.apply(tuned + "-XX:SharedArchiveFile=" + WORK.resolve("bare.jsa")))
        .enter("bare Boot, Batch and H2, Java's defaults", "512m", bare.apply("-Xshare:auto"))
        .enter("one fund of sample-data", "512m", sample.apply("2026-05-22"))
        .enter(
            "the same, in a home that has run the day before",
            "512m",
            home -> FileSystemUtils.copyRecursively(used, home),
            sample.apply("2026-05-22"))
        .run();
  }
}
