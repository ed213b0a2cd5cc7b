package dev.rayic.app.upkeep;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.SetupException;
import dev.rayic.report.Progress;
import dev.rayic.store.Backup;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes every stored day and its archived inputs to one zip file.
 *
 * @param missingFiles how many archived files are gone or changed, and so are not in it
 */
public record BackUp(Path file, int days, int missingFiles, Set<LocalDate> damagedDays) {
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
    Map<String, Boolean> wholeByHash =
        new Backup(workspace.home(), workspace.database()).write(file);
    return new BackUp(
        file,
        workspace.prices().days().size(),
        Collections.frequency(wholeByHash.values(), false),
        VerifyStore.run(workspace, Progress.NONE, wholeByHash).damage().keySet());
  }
}
