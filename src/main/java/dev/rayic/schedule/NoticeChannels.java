package dev.rayic.schedule;

import dev.rayic.core.Text;
import dev.rayic.io.HomeFolder;
import dev.rayic.report.Language;
import dev.rayic.settings.NoticeSettings;
import dev.rayic.workspace.NoticeChannel;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Makes the channels for one round of sending.
 *
 * @param variables the process's environment
 * @param someoneWaits whether a person's command is held up meanwhile
 */
public record NoticeChannels(
    HomeFolder home,
    Clock clock,
    Map<String, String> variables,
    Language language,
    boolean someoneWaits,
    Consumer<Text> complain) {
  /** Those that are named. A notice for another is left to a process that has it. */
  public List<NoticeChannel> of(NoticeSettings settings) {
    List<NoticeChannel> channels = new ArrayList<>();
    if (!settings.command().isEmpty()) {
      channels.add(new CommandChannel(settings.command(), home, language, complain));
    }
    settings.mail().ifPresent(mailing -> channels.add(new MailChannel(mailing, this)));
    return channels;
  }
}
