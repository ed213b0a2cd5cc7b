package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.fund.Mandate;
import dev.rayic.fund.RegulatoryFigures;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.limits.LimitRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** limits.csv. A user's row replaces the shipped one of the same rule, conditions and date. */
final class RegulatoryFiguresReader {
  private static final Column RULE = Column.words("rule");
  private static final Column FOR = Column.words("for");
  private static final Column FROM = Column.date("from");
  private static final Column FIGURE = Column.words("figure");
  private static final Column ARTICLE = Column.words("article");
  static final Layout LAYOUT = Layout.of(RULE, FOR, FROM, FIGURE, ARTICLE);

  /** The figures that are no limits themselves. */
  private static final List<String> OTHER_FIGURES =
      List.of(
          "large-issuer",
          "cure-days",
          "suspended-share",
          "write-down-days",
          "side-pocket",
          "expense-cap");

  private RegulatoryFiguresReader() {}

  static RegulatoryFigures read(Inputs inputs, Settings input) {
    List<String> rules =
        Stream.concat(
                Arrays.stream(LimitRule.values()).map(LimitRule::label), OTHER_FIGURES.stream())
            .toList();
    List<String> conditions =
        Stream.of(Mandate.Category.values(), Mandate.Trait.values(), LimitRule.Variant.values())
            .flatMap(Arrays::stream)
            .map(Names::label)
            .collect(Collectors.toList());
    conditions.addAll(List.of("small", "medium", "large"));
    List<RegulatoryFigures.Figure> rows = new ArrayList<>();
    ConfigTables.read(
        inputs,
        "limits",
        input,
        LAYOUT,
        row -> {
          Set<String> named =
              Arrays.stream(row.words(FOR).toLowerCase(Locale.ROOT).split("\\s+"))
                  .filter(word -> !word.isEmpty())
                  .collect(Collectors.toSet());
          if (!conditions.containsAll(named)) {
            throw row.fault(
                FOR, text("common.unknown-choice", row.words(FOR), String.join(", ", conditions)));
          }
          BigDecimal figure =
              Setting.isNone(row.words(FIGURE))
                  ? null
                  : row.parsed(
                      FIGURE,
                      written ->
                          Optional.of(written)
                              .filter(number -> number.matches("\\d{1,4}([.,]\\d{1,2})?"))
                              .map(Setting::parseUnsigned),
                      "10, 2.5, none");
          rows.add(
              new RegulatoryFigures.Figure(
                  row.parsed(
                      RULE,
                      written ->
                          Optional.of(written.toLowerCase(Locale.ROOT)).filter(rules::contains),
                      String.join(", ", rules)),
                  named,
                  row.date(FROM),
                  figure,
                  row.code(ARTICLE)));
        });
    return new RegulatoryFigures(rows);
  }
}
