package dev.rayic.report.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.BusyException;
import dev.rayic.io.FileInUseException;
import dev.rayic.report.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFolderTest {
  private final Set<Path> open = new HashSet<>();
  private Path root;
  private Path day;
  private ReportFolder folder;

  /** Windows moves nothing that is open or holds what is open. */
  private final class Windows implements ReportFolder.Disk {
    @Override
    public void move(Path from, Path to) throws IOException {
      refuseOpen(from);
      refuseOpen(to);
      ReportFolder.Disk.super.move(from, to);
    }

    @Override
    public void delete(Path file) throws IOException {
      refuseOpen(file);
      ReportFolder.Disk.super.delete(file);
    }

    private void refuseOpen(Path path) throws IOException {
      if (open.stream().anyMatch(held -> held.startsWith(path))) {
        throw new FileInUseException(path, new IOException("sharing violation"));
      }
    }
  }

  @BeforeEach
  void write(@TempDir Path root) throws IOException {
    this.root = root;
    day = root.resolve("day");
    folder = new ReportFolder(day, new Windows());
    replace("old", "prices.csv", "rayic.xlsx", "funds/A.html", "funds/GONE.html");
  }

  private void replace(String content, String... names) throws IOException {
    Path fresh = Files.createTempDirectory(root, "fresh");
    Files.createDirectory(fresh.resolve("funds"));
    for (String name : names) {
      Files.writeString(fresh.resolve(name), content);
    }
    folder.replace(fresh);
  }

  private void renew() throws IOException {
    replace("new", "prices.csv", "rayic.xlsx", "funds/A.html");
  }

  @Test
  void anOpenWorkbookIsNamedAndEveryOtherFileIsRenewed() throws IOException {
    open.add(day.resolve("rayic.xlsx"));
    open.add(Files.createFile(day.resolve("~$rayic.xlsx")));
    renew();

    assertThat(day.resolve("prices.csv")).hasContent("new");
    assertThat(day.resolve("funds/A.html")).hasContent("new");
    assertThat(day.resolve("funds/GONE.html")).doesNotExist();
    assertThat(day.resolve("rayic.xlsx")).hasContent("old");
    assertThat(folder.outOfDate()).containsExactly("rayic.xlsx");
    assertThat(day.resolve(ReportFolder.NOTE))
        .content(UTF_8)
        .contains("old figures", "eski rakamları");
    assertThatThrownBy(() -> ReportFolder.requireCurrent(Stream.of(day)))
        .isInstanceOfSatisfying(
            BusyException.class,
            busy ->
                assertThat(Language.EN.say(busy.reason()))
                    .startsWith("Close " + day.resolve("rayic.xlsx")));
    assertThat(folder.discardOutOfDate()).isFalse();

    open.clear();
    assertThat(folder.discardOutOfDate()).isTrue();
    renew();
    assertThat(day.resolve("rayic.xlsx")).hasContent("new");
    assertThat(day.resolve(ReportFolder.NOTE)).doesNotExist();
  }

  @Test
  void anOpenFileThatShouldBeGoneIsOutOfDateToo() throws IOException {
    open.add(day.resolve("funds/GONE.html"));
    renew();
    assertThat(folder.outOfDate()).containsExactly("funds/GONE.html");
  }

  @Test
  void aWindowThatOnlyShowsTheFolderStopsNothing() throws IOException {
    open.add(day.resolve("funds"));
    renew();
    assertThat(day.resolve("funds/A.html")).hasContent("new");
    assertThat(day.resolve(ReportFolder.NOTE)).doesNotExist();
  }

  @Test
  void aFileThatIsWrittenAloneLeavesTheNote() throws IOException {
    open.addAll(List.of(day.resolve("prices.csv"), day.resolve("rayic.xlsx")));
    renew();
    open.remove(day.resolve("prices.csv"));
    folder.write("prices.csv", out -> out.write('x'), root);
    assertThat(folder.outOfDate()).containsExactly("rayic.xlsx");
  }
}
