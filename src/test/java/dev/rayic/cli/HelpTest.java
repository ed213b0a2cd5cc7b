package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpTest {
  private static final Pattern ENGLISH =
      Pattern.compile(
          "(?<![\\w<-])(?i:the|and|default|usage|commands|with|exit|only|of)(?![\\w-])");

  @Test
  void everyCommandAndOptionHasItsTurkish(@TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder);
    assertThat(cli.bare("--help", "--lang", "tr").expect(0).out())
        .contains("Komutlar:", "Çıkış kodları")
        .doesNotContainPattern(ENGLISH);
    for (String command :
        Main.commandLine(ProcessContext.ofProcess(), any -> true).getSubcommands().keySet()) {
      assertThat(cli.bare(command, "--lang=TR", "--help").expect(0).out())
          .as(command)
          .startsWith("Kullanım: rayic " + command)
          .doesNotContainPattern(ENGLISH);
      assertThat(cli.bare(command, "--help").expect(0).out()).as(command).startsWith("Usage:");
    }
  }

  @Test
  void aWrongDateIsToldInTurkish(@TempDir Path folder) throws IOException {
    assertThat(new CliDriver(folder).run("run", "--date", "dün", "--lang", "tr").expect(2).err())
        .contains("24.01.2025", "Yardım için");
  }
}
