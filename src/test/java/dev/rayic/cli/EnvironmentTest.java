package dev.rayic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.ingest.file.InputLimits;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.ExternalPrograms;
import dev.rayic.testing.TestArchives;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The machine around the program: its shell, locale, time zone and memory. */
class EnvironmentTest {
  private static final String DAY = "2026-05-22";

  @Test
  void bashCompletesCommandsAndOptions(@TempDir Path folder) throws Exception {
    Path script =
        Files.writeString(
            folder.resolve("completion"), new CliDriver(folder).bare("completion").expect(0).out());
    String offered =
        ExternalPrograms.run(
            new ProcessBuilder(
                "bash",
                "-c",
                "source \"$1\"; COMP_WORDS=(rayic run --allow); COMP_LINE='rayic run --allow'; COMP_CWORD=2; _complete_rayic 2> /dev/null; echo ${COMPREPLY[@]}",
                "bash",
                script.toString()));
    assertThat(offered.strip()).isEqualTo("--allow-missing");
  }

  @Test
  void aTurkishLocaleAndAnotherZoneGiveTheSameReports(@TempDir Path one, @TempDir Path other)
      throws Exception {
    CliDriver usual = new CliDriver(one).withSampleData();
    usual.run("run", "--date", DAY).expect(0);
    CliDriver turkish = new CliDriver(other).withSampleData();
    Path output = other.resolve("output");
    assertThat(
            turkish
                .start(
                    output,
                    "",
                    List.of(
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-Duser.timezone=Pacific/Kiritimati"),
                    "run",
                    "--date",
                    DAY)
                .waitFor())
        .isZero();
    assertThat(turkish.csvReports(DAY)).isEqualTo(usual.csvReports(DAY));
    assertThat(output)
        .content(UTF_8)
        .as("no progress bar away from a terminal")
        .doesNotContain("\u001b");
  }

  @Test
  void filesBeyondTheLimitsAreRefusedInASmallHeap(@TempDir Path folder) throws Exception {
    String header = "date,series,value\n";
    byte[] huge = new byte[(int) InputLimits.bytes(InputLimits.FILE_MB) + 1];
    byte[] large = TestArchives.gzip(new byte[(int) InputLimits.bytes(InputLimits.FILE_MB)]);
    byte[] nested = header.getBytes(UTF_8);
    for (int depth = 0; depth <= InputLimits.ARCHIVE_DEPTH; depth++) {
      nested = TestArchives.zip("inner", nested);
    }
    CliDriver cli =
        new CliDriver(folder)
            .with(
                new TestDataFolder(DAY)
                    .balance("cash", "TRY", 5)
                    .file("market/huge.csv", huge)
                    .file("market/bomb.gz", TestArchives.gzip(huge))
                    .file("market/bomb.xlsx", TestArchives.zip("xl/workbook.xml", huge))
                    .file("market/nested.zip", nested)
                    .file("market/large-1.gz", large)
                    .file("market/large-2.gz", large)
                    .file("market/rows.csv", header + "\n".repeat(InputLimits.ROWS))
                    .file("market/row.csv", header + "2026-05-22,A,\"" + "x".repeat(30_000_000))
                    .file(
                        "market/cells.csv",
                        header + "2026-05-22,A," + "9".repeat(InputLimits.CELL_CHARS + 1),
                        "2026-05-22,B," + "9".repeat(InputLimits.DIGITS + 1),
                        "2026-05-22,C,1e9999"));
    Path output = folder.resolve("output");
    assertThat(cli.start(output, "", List.of("-Xmx256m"), "run", "--date", DAY).waitFor())
        .as(Files.readString(output))
        .isZero();
    assertThat(
            cli.rows(DAY, "findings").stream()
                .map(row -> row.get("file") + " " + row.get("message"))
                .collect(Collectors.joining("\n")))
        .contains(
            "huge.csv The file is larger than the limit",
            "bomb.gz The archive unpacks to more",
            "bomb.xlsx The archive unpacks to more",
            "nested.zip Archives are nested",
            "rows.csv The file has more than",
            "row.csv A row is longer",
            "The cell is longer",
            "9\" is beyond the limit",
            "\"1e9999\" is beyond the limit");
  }

  @Test
  void oldWorkbooksAreHeldToTheLimitsInASmallHeap(@TempDir Path folder) throws Exception {
    TestWorkbook full = new TestWorkbook().sheet("Sayfa1").row("date", "series", "value");
    IntStream.range(0, 65_000).forEach(row -> full.row(DAY, "S" + row, row + 1));
    byte[] whole = full.as("xls");
    byte[] claimsMore = whole.clone();
    Arrays.fill(claimsMore, 0x2C, 0x2F, (byte) 0xff);
    CliDriver cli =
        new CliDriver(folder)
            .with(
                new TestDataFolder(DAY)
                    .balance("cash", "TRY", 1000)
                    .file("market/whole.xls", whole)
                    .file("market/claims.xls", claimsMore)
                    .file("market/cut.xls", Arrays.copyOf(whole, whole.length / 2))
                    .file(
                        "market/large.xls",
                        Arrays.copyOf(whole, (int) InputLimits.bytes(InputLimits.XLS_MB) + 1)));
    Path output = folder.resolve("output");
    assertThat(cli.start(output, "", List.of("-Xmx256m"), "run", "--date", DAY).waitFor()).isZero();
    assertThat(Files.readString(output))
        .contains("claims.xls", "cut.xls", "at most 24 MB")
        .doesNotContain("whole.xls");
  }
}
