package dev.rayic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.Sha256;
import dev.rayic.testing.ExternalPrograms;
import dev.rayic.testing.TestWorkbook;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

class ReleaseIT {
  private static final String DAY = "2026-05-22";

  private static Path archive(String ending) throws IOException {
    try (Stream<Path> built = Files.list(Path.of("target"))) {
      return built
          .filter(file -> file.toString().endsWith(ending))
          .findFirst()
          .orElseThrow()
          .toAbsolutePath();
    }
  }

  private static Path unpacked(Path folder) throws Exception {
    // Java 17 archives no class from a path with a space.
    Path release = Files.createDirectory(folder.resolve("release"));
    ExternalPrograms.run(
        new ProcessBuilder("tar", "-xzf", archive(".tar.gz").toString(), "--strip-components=1")
            .directory(release.toFile()));
    return release;
  }

  /** Through a script, because this JVM's own locale may have no Turkish letters. */
  @Test
  void theArchiveRunsFromAnyFolderUnderCronsLocale(@TempDir Path folder) throws Exception {
    Path archive = archive(".tar.gz");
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

  @Test
  void theZipHoldsTheSameFilesAndAScriptThatWindowsCanRead(@TempDir Path folder) throws Exception {
    Path release = unpacked(folder);
    try (FileSystem zip = FileSystems.newFileSystem(archive(".zip"));
        Stream<Path> top = Files.list(zip.getPath("/"))) {
      Path zipped = top.findFirst().orElseThrow();
      assertThat(hashes(zipped))
          .isEqualTo(hashes(release))
          .containsKeys("bin/rayic", "jobs/java/common.options", "jobs/windows/desk.xml");
      // Explorer would garble any other name.
      assertThat(hashes(zipped).keySet()).allMatch(name -> name.matches("[\\w./ -]+"));
      assertThat(Files.readString(zipped.resolve("bin/rayic.cmd")))
          .startsWith("@echo off\r\n")
          .doesNotContainPattern("[^\r]\n");
    }
  }

  private static Map<String, String> hashes(Path root) throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    try (Stream<Path> all = Files.walk(root)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        hashes.put(root.relativize(file).toString(), Sha256.of(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }

  @Test
  void theEntryClassLoadsOnJava8() throws IOException {
    try (JarFile jar = new JarFile("target/rayic.jar")) {
      String entry = jar.getManifest().getMainAttributes().getValue("Main-Class");
      byte[] code =
          jar.getInputStream(jar.getEntry(entry.replace('.', '/') + ".class")).readAllBytes();
      assertThat(ByteBuffer.wrap(code).getShort(6))
          .as("the class file's version")
          .isEqualTo((short) 52);
    }
  }

  /** Each makes its own start files, and then uses them. */
  @Test
  void everyJavaOnTheMachineGivesTheSameReportsAndNoWarning(@TempDir Path folder) throws Exception {
    Path release = unpacked(folder);
    FileSystemUtils.copyRecursively(release.resolve("sample-data"), folder.resolve("data"));
    putUnitsInAWorkbook(folder.resolve("data/books/" + DAY));
    Set<String> reports = new HashSet<>();
    for (Path java : javas()) {
      Path home = Files.createTempDirectory(folder, "home");
      ProcessBuilder run =
          new ProcessBuilder(
                  release.resolve("bin/rayic").toString(),
                  "run",
                  "--data=data",
                  "--home=" + home,
                  "--date=" + DAY)
              .directory(folder.toFile());
      run.environment().put("JAVA_HOME", java.toString());
      assertThat(ExternalPrograms.run(run))
          .as("%s", java)
          .contains("happens once", "8 priced")
          .doesNotContain("WARNING: ", "[error]");
      reports.add(
          Files.readString(home.resolve("reports/" + DAY + "/portfolio.csv"))
              + Files.readString(home.resolve("reports/" + DAY + "/totals.csv")));

      run.environment().put("RAYIC_JAVA_OPTS", "-Xlog:class+load");
      assertThat(ExternalPrograms.run(run.command(run.command().get(0), "--version")))
          .contains("dev.rayic.cli.Main source: shared objects file")
          .doesNotContain("happens once");
    }
    assertThat(reports).hasSize(1);
  }

  /** With more XML entities than Java 25's own parser takes, which is 100,000. */
  private static void putUnitsInAWorkbook(Path books) throws IOException {
    List<String> lines = Files.readAllLines(books.resolve("units.csv"));
    TestWorkbook workbook = new TestWorkbook().sheet("units");
    lines.forEach(line -> workbook.row((Object[]) line.split(",")));
    workbook.sheet("notes");
    IntStream.range(0, 150).forEach(row -> workbook.row(row + "&".repeat(1000)));
    Files.write(books.resolve("units.xlsx"), workbook.as("xlsx"));
    Files.delete(books.resolve("units.csv"));
  }

  /** This one, and those from 17 on in the folder where Linux keeps them. */
  private static Set<Path> javas() throws IOException {
    Set<Path> javas = new TreeSet<>(Set.of(Path.of(System.getProperty("java.home")).toRealPath()));
    for (File other :
        Objects.requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0])) {
      Path about = other.toPath().resolve("release");
      if (Files.exists(about)
          && Files.readString(about).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")) {
        javas.add(other.toPath().toRealPath());
      }
    }
    return javas;
  }
}
