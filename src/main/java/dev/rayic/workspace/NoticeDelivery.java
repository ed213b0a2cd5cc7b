package dev.rayic.workspace;

import dev.rayic.io.HomeFolder;
import dev.rayic.revision.ReleaseNotice;
import dev.rayic.store.HomeLock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.slf4j.LoggerFactory;

/**
 * Hands the waiting notices to a channel. The database is not held meanwhile, since a channel may
 * start rayic itself. A notice is struck off after it is delivered: after a kill, twice is better
 * than never.
 *
 * @param open does some work in the open workspace
 * @param channel says whether it has delivered
 */
public record NoticeDelivery(
    HomeFolder home, Consumer<Consumer<Workspace>> open, Predicate<ReleaseNotice> channel) {
  /** It never fails, since what it leaves undone is found by the next command. */
  public void run() {
    try {
      HomeLock.forNotices(home)
          .ifPresent(
              lock -> {
                try (lock) {
                  // Whoever adds a notice meanwhile finds the lock taken, and leaves it to us.
                  boolean more = true;
                  while (more) {
                    more = ReleasedFiles.anyWaiting(home) && deliverWaiting();
                  }
                }
              });
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(NoticeDelivery.class).warn("The notices were left for later", e);
    }
  }

  /** Whether there were any, and all have been delivered. */
  private boolean deliverWaiting() {
    List<ReleaseNotice> waiting = new ArrayList<>();
    open.accept(
        workspace -> {
          workspace.finishKilled();
          waiting.addAll(new ReleasedFiles(workspace).notices());
        });
    List<ReleaseNotice> sent = new ArrayList<>(waiting.stream().takeWhile(channel).toList());
    if (sent.size() < waiting.size()) {
      // A notice that the channel will never take must not hold up those of tonight.
      LocalDate failed = waiting.get(sent.size()).date();
      LocalDate newest = waiting.get(waiting.size() - 1).date();
      sent.addAll(
          waiting.stream()
              .skip(sent.size())
              .filter(notice -> notice.date().equals(newest) && !newest.equals(failed))
              .takeWhile(channel)
              .toList());
    }
    if (!sent.isEmpty()) {
      open.accept(workspace -> new ReleasedFiles(workspace).sent(sent));
    }
    return !sent.isEmpty() && sent.size() == waiting.size();
  }
}
