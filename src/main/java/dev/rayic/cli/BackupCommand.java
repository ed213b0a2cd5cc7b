package dev.rayic.cli;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.batch.Workspace;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.setup.Config;
import dev.rayic.store.Backup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Write every stored day and its archived inputs to one zip file.")
final class BackupCommand extends StoredCommand {
  @Parameters(
      paramLabel = "TARGET",
      arity = "0..1",
      description =
          "A new .zip file, or a folder for one named by the time (default: backups in the home folder).")
  private @Nullable Path target;

  @Override
  int run(Workspace workspace, Config config) throws IOException {
    Path place = (target != null ? target : home().root().resolve("backups")).toAbsolutePath();
    String stamp =
        DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT)
            .format(host().clock().instant().atZone(BusinessCalendar.ISTANBUL));
    Path file =
        place.toString().endsWith(".zip") ? place : place.resolve("rayic-" + stamp + ".zip");
    if (Files.exists(file)) {
      throw new SetupException(text("{0} exists already. Give another name.", file));
    }
    Files.createDirectories(requireNonNull(file.getParent()));
    int missing = new Backup(home(), workspace.database()).write(file);
    screen().say(text("Backed up {0} day(s) to {1}", workspace.prices().days().size(), file));
    if (missing > 0) {
      screen()
          .say(
              text(
                  "{0} archived file(s) are missing or changed, and are not in it. Keep your earlier backups.",
                  missing));
    }
    return missing == 0 ? Exit.DONE : Exit.ATTENTION;
  }
}
