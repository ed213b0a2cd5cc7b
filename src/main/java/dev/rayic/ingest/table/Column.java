package dev.rayic.ingest.table;

import dev.rayic.core.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column, known by its name or by any of its other names, whatever the case, spacing and Turkish
 * letters.
 */
public final class Column {
  /**
   * An AMOUNT is a number that is commonly in the thousands, so that 1.250 is never taken on trust.
   */
  enum Type {
    TEXT,
    NUMBER,
    AMOUNT,
    DATE
  }

  private final String name;
  private final Type type;
  private final Set<String> folded;
  private @Nullable Pattern family;
  private List<String> secondNames = List.of();
  private boolean money;
  private boolean mayBeForeign;

  private Column(String name, Type type, String... otherNames) {
    this.name = name;
    this.type = type;
    this.folded =
        Stream.concat(Stream.of(name), Arrays.stream(otherNames))
            .map(Names::fold)
            .collect(Collectors.toSet());
  }

  public static Column words(String name, String... otherNames) {
    return new Column(name, Type.TEXT, otherNames);
  }

  public static Column number(String name, String... otherNames) {
    return new Column(name, Type.NUMBER, otherNames);
  }

  public static Column amount(String name, String... otherNames) {
    return new Column(name, Type.AMOUNT, otherNames);
  }

  /** An amount of money, which a title such as "bin TL" is about. */
  public static Column money(String name, String... otherNames) {
    Column column = amount(name, otherNames).inAnyCurrency();
    column.money = true;
    return column;
  }

  public static Column date(String name, String... otherNames) {
    return new Column(name, Type.DATE, otherNames);
  }

  /**
   * Any number of number columns whose folded headers fit a pattern. {@link Table#members} gives
   * them.
   */
  public static Column family(String example, Pattern headers) {
    Column column = number(example);
    column.family = headers;
    return column;
  }

  /**
   * Adds headings that serve, in this order, only in a table that has none of the column's first
   * names.
   */
  public Column orElse(String... names) {
    secondNames = Arrays.stream(names).map(Names::fold).toList();
    return this;
  }

  /**
   * Marks a column whose readers ask for its {@link Denomination}. Any other refuses a figure that
   * shows another currency than its row's.
   */
  public Column inAnyCurrency() {
    mayBeForeign = true;
    return this;
  }

  boolean mayBeForeign() {
    return mayBeForeign;
  }

  boolean isMoney() {
    return money;
  }

  List<String> secondNames() {
    return secondNames;
  }

  /** Whether a heading is any of its names. */
  public boolean answersTo(String heading) {
    String plain = Names.fold(heading);
    return isCalled(plain) || secondNames.contains(plain);
  }

  /** Whether any of its names is within a folded heading. */
  boolean isPartOf(String foldedHeading) {
    return folded.stream().anyMatch(foldedHeading::contains)
        || secondNames.stream().anyMatch(foldedHeading::contains);
  }

  boolean isFamily() {
    return family != null;
  }

  public String name() {
    return name;
  }

  Type type() {
    return type;
  }

  boolean isNumeric() {
    return type == Type.NUMBER || type == Type.AMOUNT;
  }

  boolean isCalled(String foldedHeader) {
    return family != null ? family.matcher(foldedHeader).matches() : folded.contains(foldedHeader);
  }
}
