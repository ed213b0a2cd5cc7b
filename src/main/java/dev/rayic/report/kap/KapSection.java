package dev.rayic.report.kap;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A numbered section of the report. A cell is a string, a {@code Text}, a date, null for a blank,
 * or a number with just the decimals that KAP shows.
 *
 * @param headings none for a list of lettered lines
 */
public record KapSection(String number, Text title, List<Text> headings, List<Row> rows) {
  /** What a row is. An OUTSIDE one has a value that the portfolio value leaves out. */
  public enum Role {
    PLAIN,
    PART,
    OUTSIDE,
    GROUP,
    SUBGROUP,
    SUBTOTAL,
    TOTAL,
    REMARK
  }

  /**
   * A row. One with a single cell runs across the table.
   *
   * @param steps its arithmetic
   * @param line the portfolio line whose price it shows
   */
  public record Row(
      Role role, List<@Nullable Object> cells, List<Text> steps, @Nullable Line line) {
    static Row of(Role role, List<Text> steps, @Nullable Object... cells) {
      return new Row(role, Arrays.asList(cells), steps, null);
    }

    static Row across(Role role, Text words) {
      return of(role, List.of(), words);
    }
  }

  public int width() {
    return Math.max(2, headings.size());
  }

  /** KAP's own words for a heading, where they differ from the reader's. */
  public static Optional<String> original(Text heading, Language language) {
    return language == Language.TR
        ? Optional.empty()
        : Optional.of(Language.TR.say(heading))
            .filter(words -> !words.equals(language.say(heading)));
  }

  static @Nullable BigDecimal rounded(@Nullable BigDecimal figure, int decimals) {
    return figure == null ? null : figure.setScale(decimals, RoundingMode.HALF_UP);
  }

  /** Never rounded, since a part of a share may be all that is held. */
  static BigDecimal quantity(BigDecimal count, int leastDecimals) {
    return count.setScale(
        Math.max(leastDecimals, Money.trimmed(count).scale()), RoundingMode.UNNECESSARY);
  }

  static @Nullable BigDecimal pct(BigDecimal part, BigDecimal whole, int decimals) {
    return whole.signum() == 0
        ? null
        : part.movePointRight(2).divide(whole, decimals, RoundingMode.HALF_UP);
  }

  static Text pctStep(BigDecimal part, BigDecimal whole, int decimals) {
    BigDecimal pct = pct(part, whole, decimals);
    return pct == null
        ? text("kap.share-of-nothing")
        : text("{0} / {1} × 100 = {2}", part, whole, pct);
  }
}
