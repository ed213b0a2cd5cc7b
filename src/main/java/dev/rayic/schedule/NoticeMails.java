package dev.rayic.schedule;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.mail.Mail;
import dev.rayic.report.Language;
import dev.rayic.report.csv.PriceFiles;
import dev.rayic.revision.DayNotice;
import dev.rayic.revision.Dispatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Words the messages.
 *
 * @param desk its address for browsers
 */
public record NoticeMails(Language language, String desk) {
  Mail of(Dispatch dispatch) {
    DayNotice notice = dispatch.notice();
    List<List<Text>> paragraphs = new ArrayList<>();
    if (dispatch.overtaken()) {
      paragraphs.add(List.of(text("mail.overtaken")));
    }
    paragraphs.add(dispatch.summary());
    paragraphs.add(List.of(link(desk + "?date=" + notice.date())));
    return mail(
        text("{0}: {1}", notice.date(), headline(notice)),
        paragraphs,
        dispatch.releasedCsv().isEmpty()
            ? Map.of()
            : Map.of(PriceFiles.RELEASED, dispatch.releasedCsv()));
  }

  /** It tells its reader which notices will come to them. */
  public Mail test(List<DayNotice.Outcome> outcomes) {
    Text coming =
        outcomes.isEmpty()
            ? text("mail.test-no-outcomes")
            : text(
                "mail.test-outcomes",
                outcomes.stream().map(Names::label).collect(Collectors.joining(", ")));
    return mail(
        text("mail.test-subject"),
        List.of(List.of(text("mail.test-body"), coming), List.of(link(desk))),
        Map.of());
  }

  private static Text link(String address) {
    return text("mail.link", address);
  }

  private static Text headline(DayNotice notice) {
    String blocked = Names.few(notice.blocked());
    return switch (notice.outcome()) {
      case PRICED -> text("mail.priced");
      case WARNED -> text("mail.warned");
      case WAITING -> naming(text("mail.waiting"), blocked);
      case BLOCKED -> naming(text("mail.blocked"), blocked);
      case FAILED -> text("mail.run-failed");
      case MISSED -> text("mail.missed");
      case RELEASED -> text("mail.released");
    };
  }

  private static Text naming(Text headline, String funds) {
    return funds.isEmpty() ? headline : text("{0} ({1})", headline, funds);
  }

  private Mail mail(Text subject, List<List<Text>> paragraphs, Map<String, String> files) {
    return new Mail(
        "[Rayiç] " + language.say(subject),
        paragraphs.stream()
            .map(
                lines ->
                    lines.stream()
                        .map(line -> language.say(line) + "\n")
                        .collect(Collectors.joining()))
            .collect(Collectors.joining("\n")),
        files);
  }
}
