package dev.rayic.workspace;

import static java.util.Objects.requireNonNull;

import dev.rayic.io.HomeFolder;
import dev.rayic.store.HomeLock;
import dev.rayic.store.UnsentNotice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * Hands the waiting notices to their channels. No channel waits on the fate of another, and no
 * recipient on that of another. The database is not held meanwhile, since a channel may start rayic
 * itself. A notice is struck off after it is delivered: after a kill, twice is better than never.
 *
 * @param open does some work in the open workspace
 */
public record NoticeDelivery(HomeFolder home, Consumer<Consumer<Workspace>> open) {
  /** It never fails, since what it leaves undone is found by the next command. */
  public void run(Supplier<List<NoticeChannel>> configured) {
    try {
      List<NoticeChannel> channels = configured.get();
      if (channels.isEmpty()) {
        open.accept(workspace -> new Notices(workspace).prepare());
      }
      for (NoticeChannel channel : channels) {
        HomeLock.forNotices(home, channel.kind())
            .ifPresent(
                lock -> {
                  try (lock) {
                    deliverAll(channel);
                  }
                });
      }
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(NoticeDelivery.class).warn("The notices were left for later", e);
    }
  }

  /** Whoever adds a notice meanwhile finds the lock taken, and leaves it to us. */
  private void deliverAll(NoticeChannel channel) {
    Set<Long> seen = new HashSet<>();
    while (ReleasedFiles.anyWaiting(home)) {
      Map<Long, UnsentNotice> waiting = new LinkedHashMap<>();
      open.accept(
          workspace -> {
            Notices notices = new Notices(workspace);
            notices.prepare();
            notices.waiting(channel.kind()).forEach(notice -> waiting.put(notice.id(), notice));
          });
      if (!seen.addAll(waiting.keySet())) {
        return;
      }
      deliver(channel, waiting);
    }
  }

  private void deliver(NoticeChannel channel, Map<Long, UnsentNotice> waiting) {
    List<UnsentNotice> before = List.copyOf(waiting.values());
    for (String recipient :
        before.stream().flatMap(notice -> owed(channel, notice)).distinct().toList()) {
      inTurn(
              before.stream()
                  .filter(notice -> owed(channel, notice).anyMatch(recipient::equals))
                  .toList(),
              notice -> channel.send(notice.dispatch(), recipient))
          .forEach(
              sent ->
                  waiting.computeIfPresent(sent.id(), (id, notice) -> notice.reaching(recipient)));
    }
    Map<Boolean, List<UnsentNotice>> byDone =
        waiting.values().stream()
            .collect(
                Collectors.partitioningBy(notice -> owed(channel, notice).findAny().isEmpty()));
    List<UnsentNotice> done = requireNonNull(byDone.get(true));
    List<UnsentNotice> begun =
        requireNonNull(byDone.get(false)).stream()
            .filter(notice -> !before.contains(notice))
            .toList();
    if (!done.isEmpty() || !begun.isEmpty()) {
      open.accept(workspace -> new Notices(workspace).settle(done, begun));
    }
  }

  private static Stream<String> owed(NoticeChannel channel, UnsentNotice notice) {
    return channel.recipients(notice.dispatch().notice().outcome()).stream()
        .filter(recipient -> !notice.reached().contains(recipient));
  }

  /** Sends one recipient's notices up to the first that fails, and gives those that were sent. */
  private static List<UnsentNotice> inTurn(List<UnsentNotice> queue, Predicate<UnsentNotice> send) {
    List<UnsentNotice> sent = new ArrayList<>(queue.stream().takeWhile(send).toList());
    if (sent.size() < queue.size()) {
      // A notice that the channel will never take must not hold up those of tonight.
      LocalDate failed = queue.get(sent.size()).date();
      LocalDate newest = queue.get(queue.size() - 1).date();
      sent.addAll(
          queue.stream()
              .skip(sent.size())
              .filter(notice -> notice.date().equals(newest) && !newest.equals(failed))
              .takeWhile(send)
              .toList());
    }
    return sent;
  }
}
