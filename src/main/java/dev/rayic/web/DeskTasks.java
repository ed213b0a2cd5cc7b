package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.io.HomeFolder;
import dev.rayic.report.Progress;
import dev.rayic.workspace.Failure;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the desk's long work in the background, one piece at a time in each lane. */
final class DeskTasks implements AutoCloseable {
  private static final int KEPT = 20;

  /** Work in one lane never waits for work in another. */
  enum Lane {
    /** Whatever values or reports on a day. */
    PRICES,
    /** Work that waits for someone else's server, and can be cancelled. */
    DOWNLOADS
  }

  sealed interface Ending permits Result, OwnPage {}

  /** An ending that has more to show than a {@link Result} can. */
  non-sealed interface OwnPage extends Ending {
    Record view(Visit visit, String task);
  }

  /** How a task ended. */
  record Result(Tone tone, List<Text> messages, List<Finding> findings) implements Ending {
    static Result of(Tone tone, List<Text> messages) {
      return new Result(tone, messages, List.of());
    }

    static Result ofFunds(Text summary, List<Text> notes, long blocked, List<Finding> attention) {
      Tone tone =
          blocked > 0 ? Tone.BAD : attention.isEmpty() && notes.isEmpty() ? Tone.GOOD : Tone.WARN;
      return new Result(
          tone, Stream.concat(Stream.of(summary), notes.stream()).toList(), attention);
    }
  }

  /** One piece of work. It hears of its own progress. */
  static final class Task implements Progress {
    final Lane lane;
    final CompletableFuture<Boolean> cancelled = new CompletableFuture<>();
    final String id;
    final Text title;
    final LocalDate date;
    final AtomicInteger done = new AtomicInteger();
    volatile Text step = text("web.starting");
    volatile int total;
    volatile @Nullable Ending result;

    private Task(Lane lane, String id, Text title, LocalDate date) {
      this.lane = lane;
      this.id = id;
      this.title = title;
      this.date = date;
    }

    /** Only a download takes any notice. */
    void cancel() {
      cancelled.complete(true);
    }

    void tell(Text message) {
      step = message;
    }

    String link() {
      return Visit.linkTo("/task", date, "id", id);
    }

    @Override
    public Runnable start(Text what, int items) {
      done.set(0);
      step = what;
      total = items;
      return done::incrementAndGet;
    }
  }

  private final HomeFolder home;
  private final ExecutorService worker = Executors.newFixedThreadPool(Lane.values().length);
  private final Deque<Task> tasks = new ArrayDeque<>();

  DeskTasks(HomeFolder home) {
    this.home = home;
  }

  /**
   * Each form has an id of its own, so a second click finds the task that the first began. While
   * another is at work in its lane, it gives that one.
   */
  synchronized Task start(
      Lane lane, String id, Text title, LocalDate date, Function<Task, Ending> work) {
    Optional<Task> known = find(id).or(() -> active(lane));
    if (known.isPresent()) {
      return known.get();
    }
    Task task = new Task(lane, id, title, date);
    tasks.addFirst(task);
    if (tasks.size() > KEPT) {
      tasks.stream()
          .filter(old -> old.result != null)
          .reduce((newer, older) -> older)
          .ifPresent(tasks::remove);
    }
    worker.execute(
        () -> {
          try {
            task.result = work.apply(task);
          } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            List<Finding> why = Failure.of(e, home).findings();
            task.result = Result.of(Tone.BAD, LongList.ofFaults(why));
          }
        });
    return task;
  }

  synchronized Optional<Task> find(String id) {
    return tasks.stream().filter(task -> task.id.equals(id)).findFirst();
  }

  synchronized Optional<Task> active(Lane lane) {
    return tasks.stream().filter(task -> task.lane == lane && task.result == null).findFirst();
  }

  @Override
  public void close() {
    active(Lane.DOWNLOADS).ifPresent(Task::cancel);
    worker.shutdown();
  }
}
