package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Currencies;
import dev.rayic.core.Edition;
import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.fund.CheckSettings;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Policy;
import dev.rayic.fund.RiskRules;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.file.Inputs;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * funds.yml. A fault in it stops the run, because a misspelt fee or policy would give a wrong
 * price.
 */
public final class FundsReader {
  private static final List<String> KEYS =
      Stream.of(
              Stream.of(
                  "name",
                  "type",
                  "policy",
                  "rules",
                  "classes",
                  "fees",
                  "checks",
                  "risk",
                  "launched",
                  "materiality-bp",
                  "carried-from"),
              MandateReader.KEYS.stream(),
              PeriodTermsReader.KEYS.stream())
          .flatMap(keys -> keys)
          .toList();

  private final Policies policies;

  private FundsReader(Inputs inputs) {
    this.policies = new Policies(inputs);
  }

  /** The funds, by key. */
  public static Map<String, Fund> read(Inputs inputs) {
    String path =
        FundEntry.findFile(inputs)
            .orElseThrow(() -> new SetupException(text("common.no-funds-file")));
    Yaml root = Yaml.read(inputs, path);
    FundsReader reader = new FundsReader(inputs);
    Map<String, Fund> funds = new HashMap<>();
    for (Yaml entry : root.fields(List.of("funds")).apply("funds").entries()) {
      funds.put(Names.key(entry.name()), reader.fund(entry));
    }
    if (funds.isEmpty()) {
      root.fault(text("setup.no-funds-listed"));
    }
    root.finish();
    return funds;
  }

  private Fund fund(Yaml entry) {
    if (entry.name().isEmpty() || entry.name().length() > InputLimits.CODE_CHARS) {
      entry.fault(text("common.code-too-long", InputLimits.CODE_CHARS));
    }
    Function<String, Yaml> field = entry.fields(KEYS);
    Fund.Type type = field.apply("type").constant(Fund.Type.class).orElse(Fund.Type.STANDARD);
    RiskRules risk = entry.has(RiskRules.SECTION) ? risk(field.apply(RiskRules.SECTION)) : null;
    return new Fund(
        entry.name(),
        field.apply("name").words(entry.name()),
        type,
        policies(field.apply("policy"), field.apply("rules").settings(Policy.SETTINGS)),
        classes(field.apply("classes")),
        FeesReader.read(field.apply("fees")),
        field.apply("checks").settings(CheckSettings.SETTINGS),
        risk,
        MandateReader.read(field),
        field.apply("launched").date().orElse(null),
        field.apply("materiality-bp").parsed(Setting::parseUnsigned).orElse(null),
        dates(field.apply("carried-from")),
        PeriodTermsReader.read(field, risk));
  }

  /** One date, or a list of them. */
  private static NavigableSet<LocalDate> dates(Yaml setting) {
    return setting.isPresent()
        ? (setting.isList() ? setting.items() : List.of(setting))
            .stream()
                .flatMap(item -> item.date().stream())
                .collect(Collectors.toCollection(TreeSet::new))
        : Collections.emptyNavigableSet();
  }

  private static RiskRules risk(Yaml section) {
    Map<String, String> proxies = new HashMap<>();
    section
        .get("proxies")
        .entries()
        .forEach(entry -> proxies.put(Names.key(entry.name()), Names.key(entry.words(""))));
    return new RiskRules(
        section.settings(RiskRules.SETTINGS, "proxies", "benchmark"),
        proxies,
        PeriodTermsReader.weights(section.get("benchmark")));
  }

  private NavigableMap<LocalDate, Policy> policies(Yaml setting, Settings rules) {
    NavigableMap<LocalDate, Policy> byStart = new TreeMap<>();
    if (!setting.isList() || setting.items().isEmpty()) {
      byStart.put(LocalDate.MIN, policies.named(setting, Policy.STANDARD));
    } else {
      for (Yaml item : setting.items()) {
        Function<String, Yaml> field = item.fields(List.of("from", "use"));
        if (!field.apply("from").isPresent() || !field.apply("use").isPresent()) {
          item.fault(text("setup.policy-entry-incomplete"));
        } else if (byStart.put(
                field.apply("from").date().orElse(LocalDate.MIN),
                policies.named(field.apply("use"), Policy.STANDARD))
            != null) {
          item.fault(text("setup.policies-same-date"));
        }
      }
    }
    byStart.replaceAll((start, policy) -> new Policy(policy.name(), policy.settings().with(rules)));
    return byStart;
  }

  private static Map<String, String> classes(Yaml setting) {
    Map<String, String> classes = new HashMap<>();
    for (Yaml entry : setting.entries()) {
      Optional<String> currency = Currencies.parse(entry.words(""), Edition.LATEST);
      if (currency.isEmpty() || entry.name().length() > InputLimits.CODE_CHARS) {
        entry.fault(text("setup.class-needs-currency", entry.name()));
      } else {
        classes.put(Names.key(entry.name()), currency.get());
      }
    }
    return Map.copyOf(classes);
  }
}
