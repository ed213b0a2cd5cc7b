package dev.rayic.cli;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.io.DurableFiles;
import dev.rayic.report.Language;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * Makes the files that shorten every later start, by a run of the sample: an empty database, and a
 * class-data archive or, from Java 25 on, an AOT cache. A launcher asks for them under a name that
 * stands for its Java, jar and place. Rayiç works without them, so no failure here stops it.
 *
 * @param root the folder that holds config/ and jobs/
 * @param start the files' path without their endings, beside the jar
 */
record FirstStart(Path root, Path start) {
  private static final boolean AOT = Runtime.version().feature() >= 25;
  private static final String CLASSES = AOT ? ".aot" : ".jsa";
  private static final String DATABASE = ".db";

  /** Written last, and after a failed run too, so that the next start does not try again. */
  private static final String DONE = ".done";

  private static final int LONGEST_MINUTES = 10;

  static void prepare(String start) {
    try {
      new FirstStart(Path.of(System.getProperty("rayic.root")), Path.of(start)).prepare();
    } catch (IOException readOnlyOrFull) {
      // The launcher finds no files, and starts without them.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void prepare() throws IOException, InterruptedException {
    try (FileChannel lock =
        FileChannel.open(
            start.resolveSibling("start.lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      // A second command does not wait for the first one's files.
      if (lock.tryLock() == null || lines(file(DONE)).equals(madeFor())) {
        return;
      }
      removeOutdated();
      if (Files.isDirectory(root.resolve("sample-data"))) {
        announce();
        makeFiles();
      }
      Files.write(file(DONE), madeFor());
      // The launcher compares the two times, and a jar may come from a clock that is ahead.
      FileTime built = Files.getLastModifiedTime(jar());
      if (built.compareTo(Files.getLastModifiedTime(file(DONE))) > 0) {
        Files.setLastModifiedTime(file(DONE), built);
      }
    }
  }

  /** The jar, and then the Java's folder and version. */
  private List<String> madeFor() throws IOException {
    return List.of(
        Files.size(jar()) + " " + Files.getLastModifiedTime(jar()),
        System.getProperty("java.home"),
        Runtime.version().toString());
  }

  /** Also what a killed start has left. The files of another Java that is in use stay. */
  private void removeOutdated() throws IOException {
    List<String> now = madeFor();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(start.getParent(), "start-*")) {
      for (Path file : files) {
        String name = file.getFileName().toString().replaceFirst("\\..*", "");
        List<String> then = lines(file.resolveSibling(name + DONE));
        boolean ofAnotherJava =
            then.size() == now.size()
                && then.get(0).equals(now.get(0))
                && !then.get(1).equals(now.get(1))
                && Files.isDirectory(Path.of(then.get(1)));
        if (!ofAnotherJava && !then.equals(now)) {
          remove(file);
        }
      }
    }
  }

  private static void announce() {
    PrintWriter console = new PrintWriter(System.err, true, UTF_8);
    for (Language language : Language.values()) {
      console.println(language.say(text("app.first-start")));
    }
  }

  private void makeFiles() throws IOException, InterruptedException {
    // Its own folder, since the run of a killed start may still be writing in another.
    Path trial = Files.createTempDirectory(start.getParent(), "start-trial");
    try {
      // The trial has a folder of settings of its own, so that it can never reach the user's
      // database.
      FileSystemUtils.copyRecursively(root.resolve("config").toRealPath(), trial.resolve("config"));
      Files.deleteIfExists(trial.resolve("config/rayic.yml"));
      Files.writeString(trial.resolve("rayic.yml"), "run: {settle-seconds: 0}\n");
      if (runSample(trial)) {
        for (String ending : List.of(CLASSES, DATABASE)) {
          Path made = trial.resolve("made" + ending);
          if (Files.exists(made)) {
            // Java makes it read-only, and Windows then refuses to delete it.
            made.toFile().setWritable(true);
            DurableFiles.replace(file(ending), made);
          }
        }
      }
    } finally {
      remove(trial);
    }
  }

  /** Whether it ended well. */
  private boolean runSample(Path trial) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(sampleCommand())
            .directory(trial.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process run = builder.start();
    if (!run.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES)) {
      run.descendants().forEach(ProcessHandle::destroyForcibly);
      run.destroyForcibly();
    }
    return run.waitFor() == ExitCode.DONE;
  }

  private List<String> sampleCommand() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Stream.concat(Stream.of("common", "heap", "collector"), AOT ? Stream.of("aot") : Stream.empty())
        .forEach(name -> command.add("@" + root.resolve("jobs/java/" + name + ".options")));
    command.addAll(
        List.of(
            (AOT ? "-XX:AOTCacheOutput=made" : "-XX:ArchiveClassesAtExit=made") + CLASSES,
            "-Drayic.keep-empty=made" + DATABASE,
            "-Drayic.root=.",
            "-jar",
            jar().toString(),
            "run",
            "--data=" + root.resolve("sample-data"),
            "--home=.",
            "--config=rayic.yml",
            "--from=2026-05-21",
            "--to=2026-05-22"));
    return command;
  }

  private Path jar() {
    return start.resolveSibling("rayic.jar");
  }

  private Path file(String ending) {
    return Path.of(start + ending);
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException absent) {
      return List.of();
    }
  }

  private static void remove(Path path) {
    try {
      DurableFiles.deleteTree(path);
    } catch (IOException stillInUse) {
      // A running desk may have it open. It goes at the next first start.
    }
  }
}
