package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Two settings that list files of opposite styles. The data folder's own lists are asked first, as
 * its headings and words are.
 */
public record StyleLists(Setting<List<String>> yes, Setting<List<String>> no) {
  /** Among the input settings, those of the data folder's meanings.yml alone. No user writes it. */
  public static final Setting<Settings> OF_DATA_FOLDER =
      new Setting<>("of-data-folder", Settings.DEFAULTS, unwritten -> Settings.DEFAULTS);

  static final StyleLists NUMBERS =
      new StyleLists(NumberAndDateStyle.DECIMAL_COMMA, NumberAndDateStyle.DECIMAL_POINT);
  static final StyleLists DATES =
      new StyleLists(NumberAndDateStyle.DAY_FIRST, NumberAndDateStyle.MONTH_FIRST);

  /** Absent if the lists that decide have the file in neither or in both. */
  @Nullable Boolean choice(String path, Settings input) {
    for (Settings lists : List.of(input.get(OF_DATA_FOLDER), input)) {
      boolean isYes = lists.get(yes).stream().anyMatch(pattern -> matches(path, pattern));
      if (isYes != lists.get(no).stream().anyMatch(pattern -> matches(path, pattern))) {
        return isYes;
      }
    }
    return null;
  }

  /** A finding for every two entries that give one file opposite styles. */
  public static List<Finding> conflicts(Settings input) {
    List<Finding> found = new ArrayList<>();
    for (StyleLists lists : List.of(NUMBERS, DATES)) {
      for (String one : input.get(lists.yes)) {
        for (String other : input.get(lists.no)) {
          if (overlap(one, other)) {
            found.add(
                conflict(
                    new Listed(lists.yes, one),
                    new Listed(lists.no, other),
                    input.get(OF_DATA_FOLDER)));
          }
        }
      }
    }
    return found.stream().distinct().toList();
  }

  private record Listed(Setting<List<String>> list, String pattern) {
    boolean isIn(Settings settings) {
      return settings.get(list).contains(pattern);
    }

    @Override
    public String toString() {
      return list.name() + ": [" + pattern + "]";
    }
  }

  private static Finding conflict(Listed one, Listed other, Settings ofDataFolder) {
    if (one.isIn(ofDataFolder) == other.isIn(ofDataFolder)) {
      return Finding.warning(
          Code.BAD_SETTING,
          text(
              "setup.styles-cancel",
              one.isIn(ofDataFolder) ? "meanings.yml" : "rayic.yml",
              one,
              other));
    }
    Listed winner = one.isIn(ofDataFolder) ? one : other;
    Listed loser = one.isIn(ofDataFolder) ? other : one;
    Text said = text("setup.style-overruled", winner, loser);
    // An exception to a wider rule may well be meant.
    return matches(loser.pattern, winner.pattern)
        ? Finding.warning(Code.BAD_SETTING, said.then(text("setup.take-one-style-out")))
        : Finding.info(Code.BAD_SETTING, said);
  }

  /** Two patterns with stars fit one path if their beginnings agree, and their ends. */
  private static boolean overlap(String one, String other) {
    if (!one.contains("*") || !other.contains("*")) {
      return matches(one, other) || matches(other, one);
    }
    List<String> a = List.of(one.split("\\*", -1));
    List<String> b = List.of(other.split("\\*", -1));
    String endOfA = a.get(a.size() - 1);
    String endOfB = b.get(b.size() - 1);
    return (a.get(0).startsWith(b.get(0)) || b.get(0).startsWith(a.get(0)))
        && (endOfA.endsWith(endOfB) || endOfB.endsWith(endOfA));
  }

  private static boolean matches(String path, String pattern) {
    return path.matches(
        Arrays.stream(pattern.split("\\*+", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*")));
  }
}
