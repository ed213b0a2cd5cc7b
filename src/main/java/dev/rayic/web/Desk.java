package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.inputs.ChangeInputs;
import dev.rayic.app.inputs.InspectInputs;
import dev.rayic.app.review.ReviewDay;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.Config;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.io.Sha256;
import dev.rayic.report.Language;
import dev.rayic.settings.AppSettings;
import dev.rayic.web.DeskTasks.Ending;
import dev.rayic.web.DeskTasks.Task;
import dev.rayic.workspace.Failure;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.ReleasedFiles;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.SharedWorkspace;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;

/** What every page works on. */
final class Desk implements AutoCloseable {
  final RunEnvironment environment;
  final Config config;
  final Manual manual;
  final Language language;
  final Accounts accounts;
  final LoginCheck logins;
  final FirstAdminKey firstAdmin = new FirstAdminKey();
  final SharedWorkspace workspace;
  final DeskTasks tasks;
  final Courier courier;

  final List<Tab> tabs;

  /** These two remember what they have read, for all pages at once. */
  final ReviewDay review = new ReviewDay();

  private final InspectInputs inputs = new InspectInputs();

  Desk(
      RunEnvironment environment,
      Config config,
      Manual manual,
      Language language,
      Stream<Tab> tabs) {
    this.tabs = tabs.sorted(Comparator.comparing(Tab::place)).toList();
    this.environment = environment;
    this.config = config;
    this.manual = manual;
    this.language = language;
    this.accounts = new Accounts(environment.home());
    this.logins = new LoginCheck(accounts, environment.operator().clock());
    this.workspace = new SharedWorkspace(environment, config);
    this.tasks = new DeskTasks(environment.home());
    this.courier = new Courier(environment, language, this::changing);
    finishKilled();
  }

  /** Brings released.csv up to date, if a command was killed before it had. */
  void finishKilled() {
    try {
      if (ReleasedFiles.anyWaiting(environment.home())) {
        changing(Workspace::finishKilled);
      }
    } catch (RuntimeException e) {
      Failure.of(e, environment.home())
          .findings()
          .forEach(why -> environment.tell().accept(why.message()));
    }
  }

  private void changing(Consumer<Workspace> work) {
    workspace.change(
        open -> {
          work.accept(open);
          return open;
        });
  }

  Folders folders() {
    return environment.folders().afresh();
  }

  InspectInputs.DayFiles files(LocalDate date) {
    return workspace.read(open -> inputs.run(open, folders(), date));
  }

  <T> T changing(Visit visit, Function<ChangeInputs, T> change) {
    return workspace.change(
        open -> change.apply(new ChangeInputs(open, folders(), visit.operator(), visit.date())));
  }

  /** Changes the inputs, and tells that it is done. */
  void change(Visit visit, Text done, Consumer<ChangeInputs> change) {
    changing(
        visit,
        inputs -> {
          change.accept(inputs);
          return done;
        });
    visit.tell(Tone.GOOD, done);
  }

  /** Starts work in the background, and leads to its page. */
  ResponseEntity<String> begin(
      Visit visit, Text title, BiFunction<RunEnvironment, StaticData, Ending> work) {
    return begin(visit, DeskTasks.Lane.PRICES, title, task -> work);
  }

  /** The same in any lane, for work that needs its task. */
  ResponseEntity<String> begin(
      Visit visit,
      DeskTasks.Lane lane,
      Text title,
      Function<Task, BiFunction<RunEnvironment, StaticData, Ending>> work) {
    Operator operator = visit.operator();
    String id = Sha256.of((visit.once() + title).getBytes(UTF_8)).substring(0, 16);
    Task task =
        tasks.start(lane, id, title, visit.date(), self -> run(work.apply(self), operator, self));
    if (!task.id.equals(id)) {
      visit.tell(Tone.WARN, text("web.other-work-under-way"));
    }
    return Visit.redirect(task.link());
  }

  private Ending run(
      BiFunction<RunEnvironment, StaticData, Ending> work, Operator operator, Task task) {
    Folders folders = folders();
    Ending ending =
        work.apply(
            new RunEnvironment(
                folders, environment.home(), operator, environment.variables(), task::tell, task),
            AppSettings.load(folders));
    // A rerun may have withdrawn a price.
    courier.send();
    return ending;
  }

  @Override
  public void close() {
    try (workspace) {
      courier.close();
      tasks.close();
    }
  }
}
