package dev.rayic.cli;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Edition;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.RecordingInputs;
import dev.rayic.ingest.setup.Config;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.io.HomeFolder;
import dev.rayic.report.Language;
import dev.rayic.report.Progress;
import dev.rayic.report.console.ConsolePrinter;
import dev.rayic.report.console.FindingsView;
import dev.rayic.report.console.ProgressBar;
import dev.rayic.report.publish.ReportFormat;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.schedule.NoticeChannels;
import dev.rayic.settings.AppSettings;
import dev.rayic.settings.NoticeSettings;
import dev.rayic.workspace.Failure;
import dev.rayic.workspace.LogFiles;
import dev.rayic.workspace.NoticeDelivery;
import dev.rayic.workspace.ReleasedFiles;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command takes, and how a failure becomes a message and an exit code. */
abstract class Subcommand implements Callable<Integer> {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      order = 90,
      description =
          "The inputs, which only fetch and the desk change (default: the current folder).")
  private Path data = Path.of(".");

  @Option(
      names = "--home",
      paramLabel = "DIR",
      order = 91,
      description = "The database, archive, reports and logs (default: ./var).")
  private Path home = Path.of("var");

  @Option(
      names = "--config",
      paramLabel = "FILE",
      order = 92,
      description =
          "Settings over config/rayic.yml. A calendar.csv or policies/ beside the file is read too.")
  private @Nullable Path configFile;

  @Option(
      names = "--lang",
      paramLabel = "tr|en",
      order = 93,
      description = "The language of messages and of the reports for people.")
  private @Nullable Language language;

  private @Nullable ProcessContext process;
  private Language configured = Language.EN;

  Subcommand on(ProcessContext process) {
    this.process = process;
    return this;
  }

  /** Does the command's work, and gives its exit code. */
  abstract int run() throws IOException;

  @Override
  public final Integer call() {
    LogFiles.silence();
    try {
      return run();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return report(e, errors());
    } finally {
      deliverNotices();
      LogFiles.silence();
    }
  }

  /** Every command ends with it, and so also finishes what a killed one has left. */
  void deliverNotices() {
    if (!ReleasedFiles.anyWaiting(home())) {
      return;
    }
    try {
      Config config = config();
      RunEnvironment environment = environment();
      if (Workspace.exists(environment, config)) {
        new NoticeDelivery(
                home(),
                work -> {
                  try (Workspace workspace = new Workspace(environment, config)) {
                    work.accept(workspace);
                  }
                })
            .run(() -> channels().of(NoticeSettings.of(config)));
      }
    } catch (SetupException wrongSettings) {
      // A command that needs the settings has said so, and the notices wait.
    }
  }

  NoticeChannels channels() {
    return new NoticeChannels(
        home(), process().clock(), process().variables(), language(), isAttended(), errors()::say);
  }

  /** Whether a person waits for the command to end. */
  boolean isAttended() {
    return true;
  }

  /** So that a fault elsewhere in the settings is told in their language. */
  void salvageLanguage() {
    if (configFile == null || Files.isRegularFile(configFile)) {
      configured =
          Config.salvage(folders(), AppSettings.RUN, AppSettings.LANGUAGE).orElse(configured);
    }
  }

  /** Says what went wrong, and gives the exit code. */
  int report(Throwable thrown, ConsolePrinter console) {
    Failure failure = Failure.of(thrown, home());
    FindingsView.printPlaced(console, failure.findings());
    return failure.wrongCall() ? ExitCode.WRONG_CALL : ExitCode.FAILED;
  }

  ProcessContext process() {
    return requireNonNull(process);
  }

  /** Whether --data was given, so that the folder is not merely the current one. */
  boolean namesData() {
    return !data.equals(Path.of("."));
  }

  HomeFolder home() {
    return new HomeFolder(home);
  }

  Language language() {
    return language != null ? language : configured;
  }

  ConsolePrinter console() {
    return new ConsolePrinter(process().out(), language());
  }

  Folders folders() {
    if (configFile != null && !Files.isRegularFile(configFile)) {
      throw new SetupException(text("app.config-not-found", configFile));
    }
    return new Folders(data, process().root().resolve("config"), configFile);
  }

  ConsolePrinter errors() {
    return new ConsolePrinter(process().err(), language());
  }

  Config config() {
    return noting(AppSettings.read(folders()));
  }

  StaticData staticData(Folders folders) {
    RecordingInputs files = new RecordingInputs(folders);
    return new StaticData(files, noting(AppSettings.read(files)), Edition.LATEST);
  }

  /** From here on, messages are in the configured language. */
  private Config noting(Config config) {
    configured = config.section(AppSettings.RUN).get(AppSettings.LANGUAGE);
    return config;
  }

  private Progress progress() {
    return process().terminal()
        ? new ProgressBar(process().err(), this::language, process().clock())
        : Progress.NONE;
  }

  RunEnvironment environment() {
    return new RunEnvironment(
        folders(),
        home(),
        process().operator(),
        process().variables(),
        message -> errors().say(message),
        progress());
  }

  /** No format named means all. */
  ReportStyle reportStyle(List<ReportFormat> formats) {
    return new ReportStyle(
        formats.isEmpty() ? EnumSet.allOf(ReportFormat.class) : EnumSet.copyOf(formats),
        language(),
        progress());
  }
}
