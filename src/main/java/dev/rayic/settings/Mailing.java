package dev.rayic.settings;

import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.Config;
import dev.rayic.mail.MailSettings;
import java.util.Map;
import java.util.Optional;

/**
 * All of the settings that a notice by e-mail needs.
 *
 * @param desk its address for browsers
 */
public record Mailing(MailSettings settings, String desk) {
  /** Empty if no mail is asked for. */
  public static Optional<Mailing> of(Config config) {
    Settings desk = config.section(DeskSettings.SECTION);
    return MailSettings.of(config.section(MailSettings.SECTION))
        .map(
            settings ->
                new Mailing(settings, DeskSettings.forBrowsers(desk, desk.get(DeskSettings.PORT))));
  }

  /** From settings that have faults elsewhere. Empty if it cannot be told. */
  public static Optional<Mailing> salvage(Inputs inputs) {
    try {
      return Config.salvage(
              inputs,
              Map.of(
                  MailSettings.SECTION,
                  MailSettings.SETTINGS,
                  DeskSettings.SECTION,
                  DeskSettings.SETTINGS))
          .flatMap(Mailing::of);
    } catch (SetupException halfFilledIn) {
      return Optional.empty();
    }
  }
}
