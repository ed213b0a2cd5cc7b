package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Refusal;
import dev.rayic.core.Setting;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.Yaml;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Rows in the fund's form for the settings of a section that have no field of their own. Each
 * setting's own parser tests its value.
 */
final class FundSettingRows {
  private static final String ITEM_MARK = "; ";

  private FundSettingRows() {}

  static FundPart of(
      Text label, String section, List<Setting<?>> all, Predicate<String> hasOwnField) {
    Map<String, Setting<?>> settings = new TreeMap<>();
    all.stream()
        .filter(setting -> !hasOwnField.test(setting.name()))
        .forEach(setting -> settings.put(setting.name(), setting));
    return new FundPart(
        label,
        List.of(
            FormField.of(section + "-setting", text("form.setting"), FormField.Type.CHOICE)
                .offering(Choices.codes(settings.keySet())),
            FormField.of(
                section + "-setting-value", text("form.setting-value"), FormField.Type.WORDS)),
        true,
        (entry, day) ->
            settings.keySet().stream()
                .filter(name -> entry.get(section).get(name).isPresent())
                .map(name -> List.of(name, written(entry.get(section).get(name))))
                .toList(),
        rows -> {
          Map<List<String>, Object> values = new LinkedHashMap<>();
          FundPart.byName(rows, row -> row.needed(0).toString(), row -> value(row, settings))
              .forEach((name, value) -> values.put(List.of(section, name), value));
          return values;
        });
  }

  private static String written(Yaml setting) {
    return setting.isList() && setting.items().isEmpty()
        ? ITEM_MARK.strip()
        : setting.items().stream()
            .map(item -> item.words(""))
            .collect(Collectors.joining(ITEM_MARK));
  }

  private static Object value(FundPart.Row row, Map<String, Setting<?>> settings) {
    Setting<?> setting =
        Optional.ofNullable(settings.get(row.needed(0).toString()))
            .orElseThrow(() -> row.refusal(0, text("terms.choose-from-list")));
    String typed = row.needed(1).toString();
    // A setting's parser would take a thousand for one.
    if (typed.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
      throw row.refusal(1, text("web.number-unclear", typed, new BigDecimal("1234.56")));
    }
    boolean isList = setting.standard() instanceof Collection;
    List<String> items =
        isList
            ? Arrays.stream(typed.split(";"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList()
            : List.of(typed);
    try {
      requireNonNull(setting.parser().apply(String.join("\n", items)));
    } catch (Refusal wrong) {
      throw row.refusal(1, text("form.must-be", wrong.reason()));
    }
    return isList ? items : typed;
  }
}
