package dev.rayic.schedule;

import static dev.rayic.core.Text.text;

import dev.rayic.mail.MailFailure;
import dev.rayic.mail.MailServer;
import dev.rayic.revision.DayNotice;
import dev.rayic.revision.Dispatch;
import dev.rayic.settings.Mailing;
import dev.rayic.workspace.NoticeChannel;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends notices by e-mail. Once the server has failed, it is left alone for the rest of the round.
 */
final class MailChannel implements NoticeChannel {
  private static final Logger LOG = LoggerFactory.getLogger(MailChannel.class);

  private final Mailing mailing;
  private final NoticeChannels round;
  private final Set<String> refused = new HashSet<>();
  private boolean down;

  MailChannel(Mailing mailing, NoticeChannels round) {
    this.mailing = mailing;
    this.round = round;
  }

  @Override
  public DayNotice.Channel kind() {
    return DayNotice.Channel.MAIL;
  }

  @Override
  public List<String> recipients(DayNotice.Outcome outcome) {
    return mailing.settings().to().getOrDefault(outcome, List.of());
  }

  @Override
  public boolean send(Dispatch dispatch, String recipient) {
    if (down) {
      return false;
    }
    ServerSilence silence = new ServerSilence(round.home(), round.clock(), mailing.settings());
    if (round.someoneWaits() && silence.isRecent()) {
      down = true;
      round.complain().accept(text("mail.put-off", mailing.settings().server()));
      return false;
    }
    Optional<MailFailure> failure =
        new MailServer(mailing.settings(), round.variables())
            .send(new NoticeMails(round.language(), mailing.desk()).of(dispatch), recipient);
    silence.note(failure);
    DayNotice notice = dispatch.notice();
    LOG.info(
        "The notice {} of {} to {}: {}",
        notice.outcome(),
        notice.date(),
        recipient,
        failure.map(why -> why.advice().toString()).orElse("sent"));
    failure.ifPresent(why -> complain(why, recipient));
    return failure.isEmpty();
  }

  private void complain(MailFailure failure, String recipient) {
    down = failure.scope() != MailFailure.Scope.MESSAGE;
    if (refused.add(recipient)) {
      round.complain().accept(text("mail.not-sent").then(failure.advice()));
    }
  }
}
