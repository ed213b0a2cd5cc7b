package dev.rayic.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.SchedulerFixture;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuartzSchedulerTest {

  @Test
  void theRealSchedulerPricesWhatIsDueLetsARerunInListensNowhereAndStopsCleanly(
      @TempDir Path folder) throws Exception {
    CliDriver cli = new CliDriver(folder);
    String day = SchedulerFixture.prepare(cli, folder);
    Path output = folder.resolve("output");
    Process scheduler = cli.start(output, "", List.of(), "schedule");
    try {
      CliDriver.await(
          "the scheduled price", () -> Files.readString(output).contains(day + ": priced"));
      cli.with(new TestDataFolder(day).usualRates().balance("cash", "TRY", 1050))
          .run("run", "--date", day, "--reason", "cash corrected")
          .expect(0);

      assertThat(cli.row(day, "prices", "F"))
          .containsEntry("revision", "2")
          .containsEntry("unit_price", "1.050000");
      assertThat(listeningSockets(scheduler)).isEmpty();
      assertThat(scheduler.isAlive()).isTrue();
      scheduler.destroy();
      assertThat(scheduler.waitFor()).isEqualTo(143);
      assertThat(Files.readString(output))
          .contains("The scheduler is up")
          .doesNotContain("Exception");
    } finally {
      scheduler.destroyForcibly();
    }
  }

  /** The process's TCP sockets in state 0A, by Linux's /proc. */
  private static List<String> listeningSockets(Process process) throws IOException {
    Path proc = Path.of("/proc", String.valueOf(process.pid()));
    if (!Files.isDirectory(proc)) {
      return List.of();
    }
    Set<String> open = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(proc.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closedMeanwhile) {
          open.remove(descriptor.toString());
        }
      }
    }
    List<String> sockets = new ArrayList<>();
    for (Path table :
        Stream.of("net/tcp", "net/tcp6").map(proc::resolve).filter(Files::exists).toList()) {
      sockets.addAll(Files.readAllLines(table));
    }
    return sockets.stream()
        .map(line -> line.strip().split(" +", -1))
        .filter(cells -> cells[3].equals("0A") && open.contains("socket:[" + cells[9] + "]"))
        .map(cells -> cells[1])
        .toList();
  }
}
