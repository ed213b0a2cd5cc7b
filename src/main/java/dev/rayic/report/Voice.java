package dev.rayic.report;

import dev.rayic.core.Text;
import dev.rayic.core.Wording;

/**
 * A language with the wording that suits a page's reader. The desk has its own, which names its
 * buttons.
 */
public record Voice(Language language, Wording wording) {
  /** That of the commands and the reports. */
  public static Voice of(Language language) {
    return new Voice(language, language.messages());
  }

  public String say(Text text) {
    return say(text, Integer.MAX_VALUE);
  }

  public String briefly(Text text) {
    return say(text, Language.BRIEF_DECIMALS);
  }

  public String say(Text text, int mostDecimals) {
    return language.say(text, mostDecimals, wording);
  }
}
