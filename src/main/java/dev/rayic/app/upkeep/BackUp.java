package dev.rayic.app.upkeep;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.app.approval.Accounts;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.report.Progress;
import dev.rayic.store.Backup;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes every stored day, its archived inputs and the desk's accounts to one zip file.
 *
 * @param head that of the chain in the backup
 * @param faults what is not in it, or is damaged in it too
 */
public record BackUp(Path file, int days, String head, List<Text> faults) {
  /** The target is a new .zip file, or a folder for one that is named by the time. */
  public static BackUp run(Workspace workspace, @Nullable Path target) throws IOException {
    Path place =
        (target != null ? target : workspace.home().root().resolve("backups")).toAbsolutePath();

    Path file =
        place.toString().endsWith(".zip")
            ? place
            : place.resolve("rayic-" + workspace.stamp() + ".zip");
    if (Files.exists(file)) {
      throw new SetupException(text("app.backup-exists", file));
    }
    Files.createDirectories(requireNonNull(file.getParent()));
    List<Text> faults = new ArrayList<>();
    Backup.Written written =
        new Backup(workspace.home(), workspace.database()).write(file, accounts(workspace, faults));
    int missing = Collections.frequency(written.wholeByHash().values(), false);
    if (missing > 0) {
      faults.add(text("app.backup-lacks-files", missing));
    }
    VerifyStore verified = VerifyStore.run(workspace, Progress.NONE, written.wholeByHash());
    if (!verified.damage().isEmpty()) {
      faults.add(
          text(
              "app.backup-has-damaged-days",
              Names.few(verified.damage().keySet().stream().map(LocalDate::toString).toList())));
    }
    if (!verified.otherDamage().isEmpty()) {
      faults.add(text("app.record-damaged"));
    }
    return new BackUp(file, verified.days(), written.head(), faults);
  }

  /** Only their owner may read them, and the days are worth a backup without them. */
  private static List<String> accounts(Workspace workspace, List<Text> faults) throws IOException {
    try {
      return new Accounts(workspace.home()).lines();
    } catch (AccessDeniedException e) {
      faults.add(text("app.backup-lacks-accounts", String.valueOf(e.getFile())));
      return List.of();
    }
  }
}
