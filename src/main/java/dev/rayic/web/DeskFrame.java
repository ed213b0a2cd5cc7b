package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts;
import dev.rayic.core.Text;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.Templates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stands around every page of the desk, and what every page's template may use.
 *
 * @param route where the box for the day leads
 * @param once names the page's forms, so that a second click starts no second task
 */
@Shown("desk/frame")
record DeskFrame(
    String language,
    Text pageTitle,
    String iso,
    String shownDate,
    String csrf,
    String once,
    boolean prepares,
    boolean approves,
    @Nullable Account account,
    List<Choice> tabs,
    String route,
    String help,
    OtherLanguage otherLanguage,
    List<Notice> notices,
    @Nullable TypedForm typed,
    boolean refresh,
    Record content)
    implements Templates.Frame {
  /** What each printed sheet is headed with. The title of a page outside the menu has its date. */
  Text running() {
    return tabs.stream().anyMatch(Choice::current)
        ? text("{0} · {1}", pageTitle, shownDate)
        : pageTitle;
  }

  record Account(String name, Text role) {
    static Account of(Accounts.Account account) {
      return new Account(account.name(), nameOf(account.role()));
    }
  }

  static Text nameOf(Accounts.Role role) {
    return switch (role) {
      case VIEWER -> text("web.viewer");
      case PREPARER -> text("web.preparer");
      case APPROVER -> text("web.approver");
      case ADMIN -> text("web.admin");
    };
  }

  record OtherLanguage(String code, String name, String link) {}

  /** What the next page says at its top. */
  record Notice(Tone tone, Text text) {}

  record Link(String name, String link) {}

  /** One of a row of links. */
  record Choice(String name, String link, boolean current) {}

  /** A view that is loaded again each second until it is finished. Notices stay until then. */
  interface Live {
    boolean finished();
  }
}
