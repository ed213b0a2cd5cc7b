package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.fund.Mandate;
import dev.rayic.instrument.AssetClass;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fund's category, traits and own limits in funds.yml. */
final class MandateReader {
  static final List<String> KEYS = List.of("category", "traits", "index-members", "limits");

  private MandateReader() {}

  static @Nullable Mandate read(Function<String, Yaml> field) {
    if (!field.apply("category").isPresent()) {
      if (field.apply("traits").isPresent()) {
        field
            .apply("traits")
            .fault(text("setup.traits-need-category", Names.labels(Mandate.Category.class)));
      }
      if (!field.apply("limits").isPresent()) {
        return null;
      }
    }
    NavigableMap<LocalDate, List<Mandate.ClassLimit>> own = new TreeMap<>();
    field
        .apply("limits")
        .dated()
        .forEach(
            (from, entry) ->
                own.put(
                    from,
                    entry.entries().stream()
                        .filter(each -> !each.name().equals(Yaml.FROM))
                        .flatMap(MandateReader::limits)
                        .toList()));
    return new Mandate(
        field.apply("category").constant(Mandate.Category.class).orElse(null),
        field.apply("traits").items().stream()
            .flatMap(item -> item.constant(Mandate.Trait.class).stream())
            .collect(Collectors.toSet()),
        field.apply("index-members").items().stream()
            .map(item -> Names.key(item.words("")))
            .collect(Collectors.toSet()),
        own);
  }

  private static Stream<Mandate.ClassLimit> limits(Yaml entry) {
    Set<AssetClass> classes = EnumSet.noneOf(AssetClass.class);
    for (String name : entry.name().split("\\+", -1)) {
      AssetClass.named(name)
          .ifPresentOrElse(
              classes::addAll,
              () ->
                  entry.fault(
                      text(
                          "setup.unknown-class",
                          name.strip(),
                          Names.nearest(
                              name,
                              Arrays.stream(AssetClass.values()).map(Names::label).toList()))));
    }
    Function<String, Yaml> field = entry.fields(List.of("least", "most", "min", "max"));
    List<Mandate.ClassLimit> limits =
        Stream.of("least", "min", "most", "max")
            .flatMap(
                key ->
                    field
                        .apply(key)
                        .parsed(Setting::parseUnsigned)
                        .map(
                            pct ->
                                new Mandate.ClassLimit(
                                    classes, key.equals("least") || key.equals("min"), pct))
                        .stream())
            .toList();
    if (limits.isEmpty()
        || limits.stream().map(Mandate.ClassLimit::least).distinct().count() < limits.size()
        || limits.get(0).pct().compareTo(limits.get(limits.size() - 1).pct()) > 0) {
      entry.fault(text("setup.bad-mandate-bounds", entry.name()));
    }
    return limits.stream();
  }
}
