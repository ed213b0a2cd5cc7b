package dev.rayic.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares the names of issuers, banks and groups, which people write in many ways. */
public final class PartyNames {
  private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern SHARE_SUFFIX = Pattern.compile("(?i)\\.E$");

  /** Only Turkish ones: a foreign form may tell a parent from its subsidiary here. */
  private static final Pattern LEGAL_FORM =
      Pattern.compile(
          " (T ?)?A ?[SO]$| (TURK )?ANONIM (SIRKETI|STI|ORTAKLIGI)$| (LTD|LIMITED) ?(STI|SIRKETI)$");

  /** Words that are often left out, but that can tell two companies apart. */
  private static final Set<String> FILLERS =
      Set.of(
          "T",
          "C",
          "TC",
          "TURKIYE",
          "CUMHURIYETI",
          "VE",
          "SANAYI",
          "SANAYII",
          "SAN",
          "TICARET",
          "TIC",
          "INC",
          "PLC",
          "LTD",
          "CORP",
          "AG",
          "SA",
          "NV");

  private static final Set<String> GROUP_WORDS =
      Set.of("HOLDING", "GRUBU", "GRUP", "GROUP", "TOPLULUGU", "SIRKETLER");

  /** Shorter names are codes, of which many differ by one letter. */
  private static final int LEAST_MISSPELT = 8;

  /** Two names that are counted apart, and may be one party's. */
  public record Alike(String one, String other) {}

  private record Forms(String name, String key, String core, String digits) {}

  private PartyNames() {}

  /** The same for any case, Turkish letters, punctuation, legal form or share's suffix. */
  public static String key(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c < 'A' || c > 'Z') && (c < '0' || c > '9')) {
        String key = words(name).replace(" ", "");
        return key.isEmpty() ? Names.key(name) : key;
      }
    }
    return name;
  }

  /** A share's code names its issuer. */
  public static String withoutShareSuffix(String name) {
    return SHARE_SUFFIX.matcher(name).replaceFirst("");
  }

  private static String words(String name) {
    String plain =
        GAP.splitAsStream(withoutShareSuffix(name.strip()))
            .map(word -> Names.fold(word).isEmpty() ? word : Names.fold(word))
            .collect(Collectors.joining(" "));
    return LEGAL_FORM.matcher(plain.strip().toUpperCase(Locale.ROOT)).replaceFirst("");
  }

  /** The pairs that differ by one letter or by such words as Türkiye, and for groups Holding. */
  public static List<Alike> alike(Collection<String> names, boolean groups) {
    Map<String, Forms> byKey = new LinkedHashMap<>();
    names.forEach(
        name ->
            byKey.computeIfAbsent(
                key(name),
                key -> new Forms(name, key, core(name, groups), key.replaceAll("\\D", ""))));
    List<Forms> all = List.copyOf(byKey.values());
    List<Alike> pairs = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      for (Forms other : all.subList(i + 1, all.size())) {
        if (areAlike(all.get(i), other)) {
          pairs.add(new Alike(all.get(i).name(), other.name()));
        }
      }
    }
    return pairs;
  }

  private static String core(String name, boolean group) {
    return GAP.splitAsStream(words(name))
        .filter(word -> !FILLERS.contains(word) && !(group && GROUP_WORDS.contains(word)))
        .collect(Collectors.joining())
        .replace("BANKASI", "BANK");
  }

  private static boolean areAlike(Forms one, Forms other) {
    return (!one.core().isEmpty() && one.core().equals(other.core()))
        || (Math.min(one.key().length(), other.key().length()) >= LEAST_MISSPELT
            && Math.abs(one.key().length() - other.key().length()) <= 1
            && one.digits().equals(other.digits())
            && Names.distance(one.key(), other.key()) == 1);
  }
}
