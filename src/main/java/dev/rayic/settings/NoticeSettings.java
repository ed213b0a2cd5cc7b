package dev.rayic.settings;

import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.Config;
import java.util.List;
import java.util.Optional;

/**
 * Where notices go.
 *
 * @param command the notify command, or empty
 */
public record NoticeSettings(List<String> command, Optional<Mailing> mail) {
  public static NoticeSettings of(Config config) {
    return new NoticeSettings(
        config.section(ScheduleSettings.SECTION).get(ScheduleSettings.NOTIFY), Mailing.of(config));
  }

  /**
   * What can be read of settings that have faults, and for the rest what was {@code known} before.
   */
  public static NoticeSettings salvage(Inputs inputs, NoticeSettings known) {
    return new NoticeSettings(
        Config.salvage(inputs, ScheduleSettings.SECTION, ScheduleSettings.NOTIFY)
            .filter(command -> !command.isEmpty())
            .orElse(known.command),
        Mailing.salvage(inputs).or(known::mail));
  }

  /** With links to a desk that runs elsewhere than its settings say. */
  public NoticeSettings linkingTo(String desk) {
    return new NoticeSettings(command, mail.map(mailing -> new Mailing(mailing.settings(), desk)));
  }
}
