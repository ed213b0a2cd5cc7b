package dev.rayic.web;

import dev.rayic.app.Accounts;
import dev.rayic.app.ChangeInputs;
import dev.rayic.app.InspectInputs;
import dev.rayic.app.ReviewDay;
import dev.rayic.app.RunEnvironment;
import dev.rayic.app.SharedWorkspace;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.Config;
import dev.rayic.report.Language;
import java.time.LocalDate;
import java.util.function.Consumer;
import java.util.function.Function;

/** What every page works on. */
final class Desk implements AutoCloseable {
  final RunEnvironment environment;
  final Config config;
  final Language language;
  final Accounts accounts;
  final SharedWorkspace workspace;
  final DeskTasks tasks;

  /** These two remember what they have read, and are used only while the workspace is held. */
  final ReviewDay review = new ReviewDay();

  private final InspectInputs inputs = new InspectInputs();

  Desk(RunEnvironment environment, Config config, Language language) {
    this.environment = environment;
    this.config = config;
    this.language = language;
    this.accounts = new Accounts(environment.home());
    this.workspace = new SharedWorkspace(environment, config);
    this.tasks = new DeskTasks(environment.home());
  }

  Folders folders() {
    return environment.folders().afresh();
  }

  InspectInputs.DayFiles files(LocalDate date) {
    return workspace.use(open -> inputs.run(open, folders(), date));
  }

  <T> T changing(Visit visit, Function<ChangeInputs, T> change) {
    return workspace.use(
        open -> change.apply(new ChangeInputs(open, folders(), visit.operator(), visit.date())));
  }

  void change(Visit visit, Consumer<ChangeInputs> change) {
    changing(
        visit,
        inputs -> {
          change.accept(inputs);
          return true;
        });
  }

  @Override
  public void close() {
    try (workspace) {
      tasks.close();
    }
  }
}
