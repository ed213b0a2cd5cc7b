package dev.rayic.web;

import dev.rayic.core.Setting;
import dev.rayic.report.Language;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date as people type it at the desk: 2026-05-22, 22.5.2026, 22/05/2026 or 22-5-2026. */
final class TypedDate {
  private static final Pattern DAY_FIRST =
      Pattern.compile("(\\d{1,2})([./ -])(\\d{1,2})\\2(\\d{4})");

  private TypedDate() {}

  /** In English, 5/6/2026 may be in May or in June, so only dots put the day first there. */
  static Optional<LocalDate> read(String typed, Language language) {
    Matcher parts = DAY_FIRST.matcher(typed.strip());
    boolean dayFirst = parts.matches() && (language == Language.TR || parts.group(2).equals("."));
    String iso =
        dayFirst ? parts.group(4) + "-" + parts.group(3) + "-" + parts.group(1) : typed.strip();
    return Setting.parseDate(iso.replaceAll("-(\\d)(?!\\d)", "-0$1"));
  }
}
