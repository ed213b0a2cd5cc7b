package dev.rayic.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A sentence for a person, kept as the id of its {@link Messages message} and its values, so that
 * it can be shown in any language. A value is a string, a number, a date or another {@code Text}.
 */
public record Text(String id, List<Object> values) {
  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  /** A pattern with no word in it, such as "{0}: {1}", serves as its own id. */
  public static Text text(String id, Object... values) {
    Object[] kept = new Object[values.length];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = storable(values[i]);
    }
    return new Text(id, List.of(kept));
  }

  /** Words that are the same in every language, such as a user's own. */
  public static Text verbatim(String words) {
    return text("{0}", words);
  }

  /** Reads as {@link Names#few}, and keeps each name a value of its own. */
  public static Text few(Collection<String> names) {
    return text(
        Names.few(IntStream.range(0, names.size()).mapToObj(at -> "{" + at + "}").toList()),
        names.stream().limit(Names.FEW).toArray());
  }

  /** This sentence, and then another. */
  public Text then(Text next) {
    return text("{0} {1}", this, next);
  }

  private static Object storable(Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return new BigDecimal(number, SHOWN_DIGITS).stripTrailingZeros();
    }
    if (value instanceof BigDecimal number) {
      return number.precision() > 17 ? number.round(SHOWN_DIGITS).stripTrailingZeros() : number;
    }
    if (value instanceof Enum<?> constant) {
      return Names.label(constant);
    }
    return value instanceof Text || value instanceof LocalDate ? value : value.toString();
  }

  /** Values are put in once and never read as a pattern, so a user's braces stay braces. */
  public String render(Wording wording, Function<Object, String> format) {
    String pattern = wording.pattern(id);
    StringBuilder out = new StringBuilder(pattern.length() + 16 * values.size());
    int done = 0;
    for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
      int close = pattern.indexOf('}', open);
      boolean marked = pattern.startsWith(":", open + 2) && close > open;
      if (marked || close == open + 2) {
        Object value = values.get(pattern.charAt(open + 1) - '0');
        if (marked) {
          value = OwnWords.named(pattern.substring(open + 3, close), value);
        }
        out.append(pattern.substring(done, open));
        out.append(
            value instanceof Text inner ? inner.render(wording, format) : format.apply(value));
        done = close + 1;
      }
    }
    return out.append(pattern.substring(done)).toString();
  }

  /** English, with ISO dates and decimal points: the form for programs. */
  @Override
  public String toString() {
    return render(
        Messages.ENGLISH,
        value -> value instanceof BigDecimal number ? number.toPlainString() : value.toString());
  }
}
