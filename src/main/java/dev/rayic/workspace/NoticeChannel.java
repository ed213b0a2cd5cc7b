package dev.rayic.workspace;

import dev.rayic.revision.DayNotice;
import dev.rayic.revision.Dispatch;
import java.util.List;

/** A way of telling people. One instance serves one round of sending. */
public interface NoticeChannel {
  DayNotice.Channel kind();

  /** Those who are to hear of an outcome, as the settings stand now. */
  List<String> recipients(DayNotice.Outcome outcome);

  /** Whether it has delivered. If not, it has said why. */
  boolean send(Dispatch dispatch, String recipient);
}
