package dev.rayic.store;

import dev.rayic.revision.Dispatch;
import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One channel's copy of a notice, in the {@link Outbox}.
 *
 * @param reached the recipients who have it
 */
public record UnsentNotice(long id, Dispatch dispatch, Set<String> reached) {
  public LocalDate date() {
    return dispatch.notice().date();
  }

  public UnsentNotice reaching(String recipient) {
    return new UnsentNotice(
        id,
        dispatch,
        Stream.concat(reached.stream(), Stream.of(recipient)).collect(Collectors.toSet()));
  }
}
