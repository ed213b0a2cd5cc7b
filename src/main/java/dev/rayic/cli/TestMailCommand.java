package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.core.SetupException;
import dev.rayic.ingest.setup.Config;
import dev.rayic.mail.MailFailure;
import dev.rayic.mail.MailServer;
import dev.rayic.mail.MailSettings;
import dev.rayic.mail.Mailbox;
import dev.rayic.revision.DayNotice;
import dev.rayic.schedule.NoticeMails;
import dev.rayic.schedule.ServerSilence;
import dev.rayic.settings.AppSettings;
import dev.rayic.settings.Mailing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Send a test message by the mail settings, and say what to fix if it fails.")
final class TestMailCommand extends Subcommand {
  @Option(
      names = "--to",
      paramLabel = "ADDRESS",
      description = "Send it only here (default: to every address in the settings).")
  private List<String> to = new ArrayList<>();

  @Override
  int run() {
    Config config = config();
    Mailing mailing =
        Mailing.of(config).orElseThrow(() -> new SetupException(text("mail.not-set")));
    int code = ExitCode.DONE;
    for (String recipient : recipients(mailing.settings())) {
      Optional<MailFailure> failure = send(mailing, recipient);
      if (failure.isEmpty()) {
        console().say(text("mail.test-sent", mailing.settings().server(), recipient));
        continue;
      }
      errors().say(failure.get().advice());
      code = ExitCode.FAILED;
      if (failure.get().scope() != MailFailure.Scope.MESSAGE) {
        break;
      }
    }
    if (mailing.settings().to().containsKey(DayNotice.Outcome.RELEASED)
        && !AppSettings.requiresApproval(config, home())) {
      errors().say(text("mail.no-approval"));
    }
    return code;
  }

  private List<String> recipients(MailSettings settings) {
    Stream<String> addresses =
        to.isEmpty()
            ? settings.to().values().stream().flatMap(List::stream)
            : to.stream()
                .map(
                    typed ->
                        Mailbox.parse(typed)
                            .map(Mailbox::address)
                            .orElseThrow(
                                () -> new SetupException(text("mail.not-an-address", typed))));
    return addresses.distinct().toList();
  }

  private Optional<MailFailure> send(Mailing mailing, String recipient) {
    MailSettings settings = mailing.settings();
    List<DayNotice.Outcome> outcomes =
        settings.to().entrySet().stream()
            .filter(entry -> entry.getValue().contains(recipient))
            .map(Map.Entry::getKey)
            .toList();
    Optional<MailFailure> failure =
        new MailServer(settings, process().variables())
            .send(new NoticeMails(language(), mailing.desk()).test(outcomes), recipient);
    new ServerSilence(home(), process().clock(), settings).note(failure);
    return failure;
  }
}
