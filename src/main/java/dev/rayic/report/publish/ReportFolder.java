package dev.rayic.report.publish;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.rayic.core.BusyException;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.FileInUseException;
import dev.rayic.report.Language;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;

/**
 * A folder of reports that people open. Windows lets nobody replace a file that Excel has open, or
 * move its folder. Every other file is then renewed, and a note in the folder names those that are
 * out of date for as long as they are.
 */
public final class ReportFolder {
  public static final String NOTE = "00-GUNCEL-DEGIL-OUT-OF-DATE.txt";

  private static final String ITEM = "- ";

  /** The steps that an open file stops. Tests stand in for Windows here. */
  interface Disk {
    default void move(Path from, Path to) throws IOException {
      DurableFiles.move(from, to);
    }

    default void delete(Path file) throws IOException {
      DurableFiles.delete(file);
    }
  }

  private final Path folder;
  private final Disk disk;

  public ReportFolder(Path folder) {
    this(folder, new Disk() {});
  }

  ReportFolder(Path folder, Disk disk) {
    this.folder = folder;
    this.disk = disk;
  }

  /** The names within the folder, with slashes. */
  public List<String> outOfDate() {
    try {
      Path note = folder.resolve(NOTE);
      return !Files.exists(note)
          ? List.of()
          : new String(Files.readAllBytes(note), UTF_8)
              .lines()
              .filter(line -> line.startsWith(ITEM))
              .map(line -> line.substring(ITEM.length()))
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean isCurrent() {
    return outOfDate().isEmpty();
  }

  /** Fails with the files to close, if any of the folders has one. */
  public static void requireCurrent(Stream<Path> folders) {
    List<String> open =
        folders
            .flatMap(folder -> new ReportFolder(folder).outOfDate().stream().map(folder::resolve))
            .map(Path::toString)
            .toList();
    if (!open.isEmpty()) {
      throw new BusyException(text("report.open-elsewhere", Names.few(open)));
    }
  }

  /** Whether the files that are out of date have all been closed, and are now deleted. */
  public boolean discardOutOfDate() {
    try {
      Set<String> stale = names(folder);
      stale.retainAll(Set.copyOf(outOfDate()));
      for (String name : stale) {
        disk.delete(folder.resolve(name));
      }
      return true;
    } catch (FileInUseException stillOpen) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts {@code fresh} in the folder's place, whole if it can. */
  void replace(Path fresh) throws IOException {
    DurableFiles.syncTree(fresh);
    Path parent = Files.createDirectories(requireNonNull(folder.getParent()));
    Path old = fresh.resolveSibling(UUID.randomUUID() + ".old");
    try {
      if (Files.exists(folder)) {
        disk.move(folder, old);
      }
      disk.move(fresh, folder);
      DurableFiles.sync(parent);
    } catch (FileInUseException inUse) {
      replaceEach(fresh);
    }
    try {
      DurableFiles.deleteTree(old);
    } catch (FileInUseException leftToPrune) {
      // The new reports are in place.
    }
  }

  private void replaceEach(Path fresh) throws IOException {
    Set<String> all = names(Files.createDirectories(folder));
    all.addAll(names(fresh));
    // A kill must not leave old and new files side by side with nothing to say so.
    note(all);
    List<String> open = new ArrayList<>();
    for (String name : all) {
      Path target = folder.resolve(name);
      try {
        if (Files.exists(fresh.resolve(name))) {
          Files.createDirectories(requireNonNull(target.getParent()));
          disk.move(fresh.resolve(name), target);
        } else {
          disk.delete(target);
        }
      } catch (FileInUseException inUse) {
        open.add(name);
      }
    }
    note(open);
  }

  /** Renews one file, in one step. */
  void write(String name, IOConsumer<OutputStream> content, Path scratch) throws IOException {
    Set<String> open = new TreeSet<>(outOfDate());
    boolean changed;
    try {
      DurableFiles.writeWhole(folder.resolve(name), content, scratch);
      changed = open.remove(name);
    } catch (FileInUseException inUse) {
      changed = open.add(name);
    }
    if (changed) {
      note(open);
    }
  }

  private void note(Collection<String> names) throws IOException {
    if (names.isEmpty()) {
      disk.delete(folder.resolve(NOTE));
      return;
    }
    Text warning = text("report.out-of-date-note");
    String lines =
        Stream.concat(
                Stream.of(Language.TR, Language.EN).map(language -> language.say(warning)),
                names.stream().map(name -> ITEM + name))
            .collect(joining("\r\n", "", "\r\n"));
    DurableFiles.writeWhole(folder.resolve(NOTE), lines.getBytes(UTF_8), folder);
  }

  /** Without the note, and the file in which Excel says who has a workbook open. */
  private static Set<String> names(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile)
          .filter(file -> !file.endsWith(NOTE) && !file.getFileName().toString().startsWith("~$"))
          .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }
}
