package dev.rayic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.ExternalPrograms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseIT {

  /** Through a script, because this JVM's own locale may have no Turkish letters. */
  @Test
  void theArchiveRunsFromAnyFolderUnderCronsLocale(@TempDir Path folder) throws Exception {
    Path archive;
    try (Stream<Path> built = Files.list(Path.of("target"))) {
      archive =
          built
              .filter(file -> file.toString().endsWith(".tar.gz"))
              .findFirst()
              .orElseThrow()
              .toAbsolutePath();
    }
    Path script =
        Files.writeString(
            folder.resolve("try.sh"),
            """
        set -e
        export LC_ALL=C
        mkdir 'Fon İşleri ğüşçö' elsewhere
        tar -xzf "$1" -C 'Fon İşleri ğüşçö' --strip-components=1
        cd elsewhere
        root='../Fon İşleri ğüşçö'
        ln -s "$root/bin/rayic" linked
        ./linked --version
        "$root/bin/rayic" run --data "$root/sample-data" --home 'Çalışma yeri' --date 2026-05-22
        "$root/jobs/half-day" --data "$root/sample-data" --home 'Çalışma yeri' --date 2026-05-26 --fund OBF
        "$root/jobs/rerun" 2026-05-21 'geç gelen bülten' --data "$root/sample-data" --home 'Çalışma yeri' --fund OBF
        "$root/bin/rayic" history --fund OBF --home 'Çalışma yeri'
        ls 'Çalışma yeri/reports/2026-05-22'
        cd .. && rm -r 'Fon İşleri ğüşçö' elsewhere
        """);

    assertThat(
            ExternalPrograms.run(
                new ProcessBuilder("bash", script.toString(), archive.toString())
                    .directory(folder.toFile())))
        .containsPattern("rayic \\d+\\.\\d+")
        .contains("0 blocked", "geç gelen bülten", "prices.csv")
        .doesNotContain("Building");
  }
}
