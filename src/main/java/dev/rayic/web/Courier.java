package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.io.HomeFolder;
import dev.rayic.report.Language;
import dev.rayic.schedule.NoticeChannels;
import dev.rayic.settings.AppSettings;
import dev.rayic.settings.NoticeSettings;
import dev.rayic.workspace.NoticeDelivery;
import dev.rayic.workspace.ReleasedFiles;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.Workspace;
import java.time.Clock;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends the desk's notices on a thread of its own, so that no page waits long for a channel. */
final class Courier implements AutoCloseable {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(4);

  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
  private final RunEnvironment environment;
  private final Language language;
  private final Consumer<Consumer<Workspace>> open;
  private volatile @Nullable String desk;

  Courier(RunEnvironment environment, Language language, Consumer<Consumer<Workspace>> open) {
    this.environment = environment;
    this.language = language;
    this.open = open;
  }

  /** Starts the rounds, one a minute, once it is known where browsers reach the desk. */
  @SuppressWarnings("FutureReturnValueIgnored") // It runs until this is closed.
  void start(String address) {
    desk = address;
    thread.scheduleWithFixedDelay(() -> deliver(environment.tell()), 0, 1, TimeUnit.MINUTES);
  }

  void send() {
    if (!thread.isShutdown()) {
      thread.execute(() -> deliver(environment.tell()));
    }
  }

  /** Sends, and tells the visitor of what has failed or is not through after a short wait. */
  void send(Visit visit) {
    Queue<Text> complaints = new ConcurrentLinkedQueue<>();
    boolean through =
        !ReleasedFiles.anyWaiting(environment.home())
            || CompletableFuture.runAsync(
                    () -> deliver(environment.tell().andThen(complaints::add)), thread)
                .thenApply(done -> true)
                .completeOnTimeout(false, LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    complaints.forEach(complaint -> visit.tell(Tone.BAD, complaint));
    if (!through) {
      visit.tell(Tone.WARN, text("mail.still-sending"));
    }
  }

  private void deliver(Consumer<Text> complain) {
    HomeFolder home = environment.home();
    if (ReleasedFiles.anyWaiting(home)) {
      Clock clock = environment.operator().clock();
      NoticeChannels channels =
          new NoticeChannels(home, clock, environment.variables(), language, false, complain);
      new NoticeDelivery(home, open).run(() -> channels.of(settings()));
    }
  }

  /** They are read afresh, so that a mended address counts at once. */
  private NoticeSettings settings() {
    NoticeSettings settings = NoticeSettings.of(AppSettings.read(environment.folders().afresh()));
    String address = desk;
    return address == null ? settings : settings.linkingTo(address);
  }

  @Override
  public void close() {
    thread.shutdown();
  }
}
