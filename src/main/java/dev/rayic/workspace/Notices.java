package dev.rayic.workspace;

import dev.rayic.ingest.setup.Config;
import dev.rayic.mail.MailSettings;
import dev.rayic.report.publish.Reports;
import dev.rayic.revision.DayNotice;
import dev.rayic.settings.ScheduleSettings;
import dev.rayic.store.Outbox;
import dev.rayic.store.UnsentNotice;
import java.time.LocalDate;
import java.util.List;

/** The notices in the {@link Outbox}: one copy for each channel that the settings name. */
public record Notices(Workspace workspace) {
  /** Long enough for a weekend. The notice of a release is never given up. */
  private static final int DAYS_TRIED = 3;

  /** Call it in the transaction of what it tells of. */
  void add(DayNotice notice) {
    Config config = workspace.config();
    if (!config.section(ScheduleSettings.SECTION).get(ScheduleSettings.NOTIFY).isEmpty()) {
      add(DayNotice.Channel.COMMAND, notice, new byte[0]);
    }
    if (config.section(MailSettings.SECTION).get(MailSettings.TO).containsKey(notice.outcome())) {
      // The file is kept with the notice, since the day's own may have changed by the time it goes.
      add(
          DayNotice.Channel.MAIL,
          notice,
          notice.isRelease() ? Reports.released(workspace.prices(), notice.date()) : new byte[0]);
    }
  }

  private void add(DayNotice.Channel channel, DayNotice notice, byte[] releasedCsv) {
    new ReleasedFiles(workspace).flag(true);
    outbox()
        .addNotice(
            channel, notice, releasedCsv, notice.isRelease() ? null : today().plusDays(DAYS_TRIED));
  }

  /** Gives up what is too old to be news, and writes the files that the others wait for. */
  void prepare() {
    outbox().dropLapsed(today());
    workspace.finishKilled();
  }

  private LocalDate today() {
    return workspace.now().toLocalDate();
  }

  /** Stores some work and its notices, or neither. */
  public void addWith(Runnable work, List<DayNotice> notices) {
    outbox()
        .alone(
            () -> {
              work.run();
              notices.forEach(this::add);
            });
  }

  /** Those that can be sent now, oldest first. */
  List<UnsentNotice> waiting(DayNotice.Channel channel) {
    return outbox().notices(channel);
  }

  /** Strikes off those that are {@code done}, and notes whom the others have reached. */
  void settle(List<UnsentNotice> done, List<UnsentNotice> begun) {
    outbox().settle(done, begun);
    new ReleasedFiles(workspace).flag(!outbox().isEmpty());
  }

  private Outbox outbox() {
    return new Outbox(workspace.database());
  }
}
