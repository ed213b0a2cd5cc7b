package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static dev.rayic.ingest.setup.FundEntry.LIMITS;
import static dev.rayic.web.FormField.Type.CHOICE;
import static dev.rayic.web.FormField.Type.RATE;
import static dev.rayic.web.FormField.Type.WORDS;
import static java.util.stream.Collectors.joining;

import dev.rayic.core.Money;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import dev.rayic.fund.Mandate;
import dev.rayic.fund.RiskRules;
import dev.rayic.ingest.setup.FundEntry;
import dev.rayic.ingest.setup.Yaml;
import dev.rayic.instrument.AssetClass;
import dev.rayic.report.table.ClassNames;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The portfolio limits and the risk limits in the fund's form. */
final class FundLimitFields {
  static final FormField CATEGORY =
      FormField.of("category", text("form.category"), CHOICE)
          .offering(JournalFields.choices(Arrays.stream(Mandate.Category.values()), FundNames::of));

  static final FormField RISK =
      FormField.of(RiskRules.SECTION, text("form.risk-report"), CHOICE)
          .needed()
          .offering(Choices.YES_OR_NO);

  /**
   * The classes of a limit that have a box each. The last box takes all that the file has besides.
   */
  private static final int BOXES = 3;

  private FundLimitFields() {}

  static List<FundPart> portfolio() {
    FormField trait =
        FormField.of("trait", text("form.trait"), CHOICE)
            .offering(JournalFields.choices(Arrays.stream(Mandate.Trait.values()), FundNames::of));
    FormField members =
        FormField.of("index-members", text("form.index-members"), WORDS)
            .hinting(text("form.index-members-hint"));
    return List.of(
        FundPart.single(
            CATEGORY,
            (entry, day) -> FundFields.label(entry.get("category"), Mandate.Category.class, ""),
            "category"),
        new FundPart(
            members.label(),
            List.of(members),
            false,
            (entry, day) ->
                List.of(
                    List.of(
                        entry.get(members.name()).items().stream()
                            .map(item -> item.words(""))
                            .collect(joining(", ")))),
            rows ->
                Map.of(
                    List.of(members.name()),
                    Arrays.stream(rows.get(0).needed(0).toString().split("[,;\\s]+"))
                        .filter(code -> !code.isEmpty())
                        .toList())),
        FundPart.rows(
            text("form.traits"),
            List.of(trait),
            entry ->
                entry.get("traits").items().stream()
                    .map(item -> List.of(FundFields.label(item, Mandate.Trait.class, ""))),
            rows -> rows.stream().map(row -> row.needed(0)).distinct().toList(),
            "traits"),
        own());
  }

  private static FundPart own() {
    Map<String, Text> classes =
        JournalFields.choices(Arrays.stream(AssetClass.values()), ClassNames::of);
    classes.put("deposits", text("form.all-deposits"));
    classes.put("participation-accounts", text("form.all-participation-accounts"));
    Text together = text("form.together-with");
    return new FundPart(
        text("form.own-limits"),
        List.of(
            FormField.of("limit", text("form.asset-class"), CHOICE).offering(classes),
            FormField.of("limit-with", together, CHOICE).offering(classes),
            FormField.of("limit-and", together, CHOICE).offering(classes),
            FormField.of("least", text("form.least"), RATE),
            FormField.of("most", text("form.most"), RATE)),
        true,
        (entry, day) ->
            entry.upTo(LIMITS, day).lastEntry().getValue().entries().stream()
                .filter(each -> !each.name().equals(Yaml.FROM))
                .map(FundLimitFields::cells)
                .toList(),
        rows -> {
          Map<List<String>, Object> values = new LinkedHashMap<>();
          FundPart.byName(rows, FundLimitFields::classesOf, FundLimitFields::bounds)
              .forEach((name, bounds) -> values.put(List.of(LIMITS, name), bounds));
          return values;
        });
  }

  private static List<String> cells(Yaml limit) {
    Stream<String> classes =
        Stream.concat(
                Arrays.stream(limit.name().split("\\s*\\+\\s*", BOXES)), Stream.generate(() -> ""))
            .limit(BOXES);
    return Stream.concat(
            classes,
            Stream.of(
                limit.get("least").words(limit.get("min").words("")),
                limit.get("most").words(limit.get("max").words(""))))
        .toList();
  }

  private static String classesOf(FundPart.Row row) {
    return Stream.concat(
            Stream.of(row.needed(0)),
            IntStream.range(1, BOXES).mapToObj(row::at).flatMap(Optional::stream))
        .map(Object::toString)
        .collect(joining("+"));
  }

  private static Object bounds(FundPart.Row row) {
    Map<String, BigDecimal> bounds = new LinkedHashMap<>();
    row.at(BOXES).ifPresent(least -> bounds.put("least", (BigDecimal) least));
    row.at(BOXES + 1).ifPresent(most -> bounds.put("most", (BigDecimal) most));
    List<BigDecimal> given = List.copyOf(bounds.values());
    if (given.isEmpty() || given.get(0).compareTo(given.get(given.size() - 1)) > 0) {
      throw row.refusal(BOXES, text("form.bad-bounds"));
    }
    return bounds;
  }

  /** The first asks for the report, and the others are its settings. */
  static List<FundPart> risk(Settings defaults) {
    FundPart asked =
        new FundPart(
            RISK.label(),
            List.of(RISK),
            false,
            (entry, day) -> List.of(List.of(String.valueOf(entry.keys().has(RiskRules.SECTION)))),
            rows ->
                rows.get(0).needed(0).equals("true")
                    ? Map.of(List.of(RiskRules.SECTION), Map.of())
                    : Map.of());
    List<FundPart> named =
        List.of(
            asked,
            limit(RiskRules.VAR_LIMIT, text("form.var-limit"), defaults),
            limit(RiskRules.RELATIVE_VAR_LIMIT, text("form.relative-var-limit"), defaults),
            limit(RiskRules.LEVERAGE_LIMIT, text("form.leverage-limit"), defaults),
            limit(RiskRules.OPEN_POSITION_LIMIT, text("form.open-position-limit"), defaults),
            limit(RiskRules.COUNTERPARTY_LIMIT, text("form.counterparty-limit"), defaults),
            limit(RiskRules.ISSUER_LIMIT, text("form.issuer-limit"), defaults),
            limit(RiskRules.STRESS_LIMIT, text("form.stress-limit"), defaults),
            limit(RiskRules.LIQUIDITY_FLOOR, text("form.liquidity-floor"), defaults),
            limit(RiskRules.DURATION_LIMIT, text("form.duration-limit"), defaults),
            limit(RiskRules.MATURITY_LIMIT, text("form.maturity-limit"), defaults),
            benchmark(
                text("form.benchmark"),
                "",
                entry -> entry.get(RiskRules.SECTION).get("benchmark"),
                RiskRules.SECTION,
                "benchmark"));
    FundPart others =
        FundSettingRows.of(
            text("form.other-risk-settings"),
            RiskRules.SECTION,
            RiskRules.SETTINGS,
            name -> named.stream().anyMatch(part -> part.columns().get(0).name().equals(name)));
    return Stream.concat(named.stream(), Stream.of(others)).toList();
  }

  private static FundPart limit(
      Setting<Optional<BigDecimal>> limit, Text label, Settings defaults) {
    Text none = text("form.none");
    return FundPart.plain(
        FormField.of(limit.name(), label, RATE)
            .offering(Map.of("none", none))
            .hinting(
                text("form.if-empty", defaults.get(limit).map(Object.class::cast).orElse(none))),
        RiskRules.SECTION,
        limit.name());
  }

  /** {@code prefix} tells its fields from those of the form's other benchmark. */
  static FundPart benchmark(
      Text label, String prefix, Function<FundEntry, Yaml> written, String... path) {
    return FundPart.rows(
        label,
        List.of(
            FormField.of(prefix + "member", text("form.benchmark-member"), WORDS),
            FormField.of(prefix + "weight", text("form.weight"), RATE)),
        entry -> {
          Yaml benchmark = written.apply(entry);
          return benchmark.isMapping()
              ? FundFields.namesAndValues(benchmark)
              : benchmark.items().stream().map(only -> List.of(only.words(""), "100"));
        },
        rows -> {
          if (Money.sum(rows, row -> (BigDecimal) row.needed(1)).compareTo(Money.HUNDRED) != 0) {
            throw rows.get(0).refusal(1, text("setup.benchmark-weights-sum"));
          }
          return FundPart.byName(rows, row -> row.needed(0).toString(), row -> row.needed(1));
        },
        path);
  }
}
