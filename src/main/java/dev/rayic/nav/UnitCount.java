package dev.rayic.nav;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.Edition;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Units;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A fund's units in issue, checked against its share classes. */
record UnitCount(BigDecimal total, Map<String, BigDecimal> byClass) {
  private static final String ONLY_CLASS = "A";

  static UnitCount of(Fund fund, List<Units> rows, Edition edition) {
    Map<String, BigDecimal> byClass = new TreeMap<>();
    for (Units row : rows) {
      String name = row.shareClass();
      if (row.count().signum() < 0) {
        throw bad(text("valuation.negative-units", row.count()), row);
      }
      if (!name.isEmpty() && !fund.classes().isEmpty() && !fund.classes().containsKey(name)) {
        throw bad(text("valuation.units-unknown-class", name), row);
      }
      if (byClass.put(name, Money.trimmed(row.count())) != null
          || (byClass.containsKey("") && rows.size() > 1)) {
        throw bad(text("valuation.units-given-twice"), row);
      }
    }
    BigDecimal total = byClass.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    if (total.signum() == 0) {
      throw new Refusal(
          Code.BAD_UNITS,
          text("valuation.no-units"),
          rows.isEmpty() ? Origin.NONE : rows.get(0).origin());
    }
    List<String> absent =
        fund.classes().keySet().stream()
            .filter(name -> !byClass.containsKey(name))
            .sorted()
            .toList();
    if (!absent.isEmpty()
        && !byClass.containsKey("")
        && edition.has(Correction.EVERY_CLASS_COUNTED)) {
      throw bad(text("valuation.class-units-missing", Names.few(absent)), rows.get(0));
    }
    return new UnitCount(Money.trimmed(total), byClass);
  }

  private static Refusal bad(Text message, Units row) {
    return new Refusal(Code.BAD_UNITS, message, row.origin());
  }

  /** The currency of each class. A fund that names none has lira classes only. */
  Map<String, String> currencies(Fund fund) {
    Map<String, String> classes = new TreeMap<>(fund.classes());
    if (classes.isEmpty()) {
      byClass
          .keySet()
          .forEach(name -> classes.put(name.isEmpty() ? ONLY_CLASS : name, Currencies.LIRA));
    }
    return classes;
  }

  @Nullable BigDecimal unitsOf(String name, int classCount) {
    return classCount == 1 ? total : byClass.get(name);
  }
}
