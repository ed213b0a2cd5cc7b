package dev.rayic.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.ingest.file.Folders;
import dev.rayic.io.HomeFolder;
import dev.rayic.report.Progress;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DataAccessResourceFailureException;

/** Pages are held open by latches. The time limit only stops a broken test from hanging. */
@Timeout(120)
class SharedWorkspaceTest {
  private final CountDownLatch finish = new CountDownLatch(1);
  private final List<String> events = new CopyOnWriteArrayList<>();
  private CliDriver cli;
  private SharedWorkspace shared;

  @BeforeEach
  void share(@TempDir Path folder) throws IOException {
    cli =
        new CliDriver(folder)
            .with(new TestDataFolder("2026-05-22").usualRates().balance("cash", "TRY", 1000));
    cli.run("run", "--date", "2026-05-22").expect(0);
    Folders folders = new Folders(cli.data(), Path.of("config"), null);
    shared =
        new SharedWorkspace(
            new RunEnvironment(
                folders,
                new HomeFolder(cli.home()),
                new Operator("desk", "", "test", Clock.systemUTC()),
                Map.of(),
                message -> {},
                Progress.NONE),
            AppSettings.read(folders));
  }

  @AfterEach
  void close() {
    finish.countDown();
    shared.close();
  }

  /** Starts work that stays in the workspace until {@link #finish}, and then reads from it. */
  private Future<Workspace> holding(Function<Function<Workspace, Workspace>, Workspace> way)
      throws InterruptedException {
    CountDownLatch inside = new CountDownLatch(1);
    FutureTask<Workspace> work =
        new FutureTask<>(
            () ->
                way.apply(
                    open -> {
                      inside.countDown();
                      assertThatCode(finish::await).doesNotThrowAnyException();
                      events.add("held " + open.prices().days());
                      return open;
                    }));
    new Thread(work).start();
    inside.await();
    return work;
  }

  /** Starts work, and returns once it waits or has ended. */
  private static Future<?> queued(Callable<?> work) throws Exception {
    FutureTask<?> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.start();
    CliDriver.await(
        "the queue", () -> task.isDone() || thread.getState() == Thread.State.TIMED_WAITING);
    return task;
  }

  @Test
  void pagesShareTheOpenDatabaseAtOnce() throws Exception {
    Future<Workspace> first = holding(shared::read);
    Future<Workspace> second = holding(shared::read);
    Workspace third = shared.read(open -> open);
    assertThat(events).isEmpty();
    finish.countDown();
    assertThat(third).isSameAs(first.get()).isSameAs(second.get());
  }

  @ParameterizedTest
  @ValueSource(strings = {"change", "run"})
  void aChangeOrARunWaitsForAPageAndALaterPageWaitsForIt(String kind) throws Exception {
    Future<Workspace> page = holding(shared::read);
    Future<?> alone =
        queued(
            () ->
                kind.equals("run")
                    ? shared.releasedFor(() -> events.add(kind))
                    : shared.change(open -> events.add(kind)));
    Future<?> later = queued(() -> shared.read(open -> events.add("later")));
    finish.countDown();
    for (Future<?> each : List.of(page, alone, later)) {
      each.get();
    }
    assertThat(events).containsExactly("held [2026-05-22]", kind, "later");
  }

  @Test
  void changesAreMadeOneAtATime() throws Exception {
    Future<Workspace> first = holding(shared::change);
    Future<?> second = queued(() -> shared.change(open -> events.add("second")));
    finish.countDown();
    first.get();
    second.get();
    assertThat(events).containsExactly("held [2026-05-22]", "second");
  }

  @Test
  void aCommandGetsTheDatabaseOnceThePagesAreDone() throws Exception {
    Future<Workspace> page = holding(shared::read);
    Future<?> command =
        queued(() -> events.add("command " + cli.run("history", "--fund", "F").code()));
    finish.countDown();
    command.get();
    assertThat(events).containsExactly("held [2026-05-22]", "command 0");
    assertThat(shared.<Workspace>read(open -> open)).isNotSameAs(page.get());
  }

  @Test
  void aFailedDatabaseIsOpenedAnewButNotUnderAnotherPage() throws Exception {
    Future<Workspace> page = holding(shared::read);
    Future<?> failed =
        queued(
            () ->
                shared.read(
                    open -> {
                      throw new DataAccessResourceFailureException("lost");
                    }));
    finish.countDown();
    assertThatThrownBy(failed::get).hasCauseInstanceOf(DataAccessResourceFailureException.class);
    assertThat(shared.<Workspace>read(open -> open)).isNotSameAs(page.get());
  }
}
