package dev.rayic.workspace;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.Folders;
import dev.rayic.revision.Contribution;
import dev.rayic.store.ApprovalLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts on record who has changed the inputs at the desk. The data folder keeps a copy of that
 * record, because a change stays in the folder when the database goes back to a backup.
 */
public record InputChanges(Workspace workspace, Folders folders) {
  private static final String COPY = ".desk-changes";

  /**
   * Call it before the change is made.
   *
   * @param date the valuation day that the person is working on
   * @param path the file, in the data folder
   * @param fund a code if the change concerns that fund alone, or else empty
   */
  public void record(Operator person, LocalDate date, String path, String fund) throws IOException {
    Contribution change =
        new Contribution(
            date,
            path,
            Names.key(fund),
            person.clock().instant().truncatedTo(ChronoUnit.MICROS),
            person.who());
    new ApprovalLog(workspace.database()).add(change);
    // The desk's first change also makes the data folder.
    Files.createDirectories(folders.locate(""));
    // It starts its own line, so that one which a crash has cut off cannot spoil it.
    Files.writeString(
        folders.locate(COPY),
        "\n" + line(change),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND,
        StandardOpenOption.SYNC);
  }

  /**
   * Puts back on record the changes that only the data folder knows of. A run calls it before it
   * stores a price.
   */
  public void recover() {
    if (Files.exists(folders.locate(COPY))) {
      ApprovalLog log = new ApprovalLog(workspace.database());
      Set<Contribution> known = new HashSet<>(log.contributions());
      try {
        new String(Files.readAllBytes(folders.locate(COPY)), UTF_8)
            .lines()
            .flatMap(line -> parse(line).stream())
            .filter(known::add)
            .forEach(log::add);
      } catch (IOException e) {
        throw new SetupException(
            text("{0}: {1}", COPY, text("common.file-unreadable", e.getClass().getSimpleName())));
      }
    }
  }

  private static String line(Contribution change) {
    return Stream.of(change.date(), change.path(), change.fund(), change.by(), change.at())
        .map(
            field ->
                field
                    .toString()
                    .replace("%", "%25")
                    .replace("\t", "%09")
                    .replace("\n", "%0A")
                    .replace("\r", "%0D"))
        .collect(Collectors.joining("\t"));
  }

  /** Empty for a line that was cut off. */
  private static Optional<Contribution> parse(String line) {
    List<String> fields =
        Arrays.stream(line.split("\t", -1))
            .map(
                field ->
                    field
                        .replace("%09", "\t")
                        .replace("%0A", "\n")
                        .replace("%0D", "\r")
                        .replace("%25", "%"))
            .toList();
    try {
      return fields.size() == 5
          ? Optional.of(
              new Contribution(
                  LocalDate.parse(fields.get(0)),
                  fields.get(1),
                  fields.get(2),
                  Instant.parse(fields.get(4)),
                  fields.get(3)))
          : Optional.empty();
    } catch (DateTimeParseException cutOff) {
      return Optional.empty();
    }
  }
}
