package dev.rayic.store;

import dev.rayic.testing.ExternalPrograms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Opening a database that is up to date in a new process: by reading Flyway's table, and by
 * starting Flyway.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 5, jvmArgs = "-XX:TieredStopAtLevel=1")
public class MigrationBenchmark {
  /** The first fork makes it, outside the measurement. */
  private static final H2File FILE =
      new H2File(Path.of("target/benchmark/migrated/rayic").toAbsolutePath());

  @Setup
  public void migrateInAnotherProcess() throws Exception {
    if (!Files.exists(FILE.file())) {
      ExternalPrograms.run(
          new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-cp",
              System.getProperty("java.class.path"),
              MigrationBenchmark.class.getName()));
    }
  }

  public static void main(String[] args) {
    Migrations.onFile(FILE).close();
  }

  @Benchmark
  public void versionOnly() {
    Migrations.onFile(FILE).close();
  }

  @Benchmark
  public void flyway() {
    try (Database database = Database.connect(FILE)) {
      Migrations.migrate(database);
    }
  }
}
